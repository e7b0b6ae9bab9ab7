import { Api } from "./api.js";
import { App } from "./app.js";
import { Token } from "./token.js";

new App(new Api(new Token())).start();
