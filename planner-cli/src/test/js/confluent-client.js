// A platform's producer and consumer, as far as values go, on Confluent's own client.
// Usage: node confluent-client.js REGISTRY_URL < tasks.json. Prints one result for each task.
import { text } from "node:stream/consumers";
import {
  AvroDeserializer,
  AvroSerializer,
  HeaderSchemaIdSerializer,
  SchemaRegistryClient,
  SerdeType,
} from "@confluentinc/schemaregistry";

/** @typedef {{topic: string, schema: string, record: object, guidHeader?: boolean}} Encode */
/** @typedef {{topic: string, value: string}} Decode The value is in Base64. */

const baseURLs = process.argv.slice(2);

/**
 * @param {Encode} task
 * @returns {Promise<{value: string, header?: string}>} Both in Base64.
 */
async function encode({ topic, schema, record, guidHeader }) {
  // A client of its own for each writer, since a client remembers which version was the latest.
  const client = new SchemaRegistryClient({ baseURLs });
  await client.register(`${topic}-value`, { schemaType: "AVRO", schema });
  const serializer = new AvroSerializer(client, SerdeType.VALUE, {
    useLatestVersion: true,
    schemaIdSerializer: guidHeader ? HeaderSchemaIdSerializer : undefined,
  });
  /** @type {Record<string, Buffer>} */
  const headers = {};
  const value = await serializer.serialize(topic, record, headers);
  return { value: value.toString("base64"), header: headers.__value_schema_id?.toString("base64") };
}

/**
 * @param {Decode} task
 * @returns {Promise<unknown>}
 */
function decode({ topic, value }) {
  const deserializer = new AvroDeserializer(new SchemaRegistryClient({ baseURLs }), SerdeType.VALUE, {});
  return deserializer.deserialize(topic, Buffer.from(value, "base64"));
}

/** @type {(Encode | Decode)[]} */
const tasks = JSON.parse(await text(process.stdin));
const results = [];
for (const task of tasks) {
  results.push(await ("record" in task ? encode(task) : decode(task)));
}
console.log(JSON.stringify(results));
