// What a travel platform does: ask for a trip, read its itinerary, report a closure, and read the revision.
// Usage: node platform.js [BOOTSTRAP [REGISTRY_URL]]
import { randomUUID } from "node:crypto";
import { EventEmitter, on } from "node:events";
import { readFile } from "node:fs/promises";
import { AvroDeserializer, AvroSerializer, SchemaRegistryClient, SerdeType } from "@confluentinc/schemaregistry";
import kafkajs from "kafkajs";
import lz4 from "lz4js";

/**
 * The fields of itinerary.avsc that are used here.
 * @typedef {object} Itinerary
 * @property {number} revision
 * @property {string} status
 * @property {string} timeZone
 * @property {{type: string, id: string}[]} causes
 * @property {{kind: string, name: string | null, startAt: number}[]} stops
 * @property {{placeId: string, reason: string}[]} skipped
 */

const [bootstrap = "127.0.0.1:9092", registryUrl = "http://127.0.0.1:8081"] = process.argv.slice(2);
const TRIPS = "itinerant.trip-requests";
const CLOSURES = "itinerant.closures";
const ITINERARIES = "itinerant.itineraries";
const PATIENCE_MILLIS = 60_000;

// Itineraries are compressed with LZ4, which KafkaJS leaves to a codec.
kafkajs.CompressionCodecs[kafkajs.CompressionTypes.LZ4] = () => ({
  decompress: (/** @type {Buffer} */ bytes) => Buffer.from(lz4.decompress(bytes)),
});

const kafka = new kafkajs.Kafka({ brokers: bootstrap.split(","), logLevel: kafkajs.logLevel.NOTHING });
const registry = new SchemaRegistryClient({ baseURLs: [registryUrl] });
const producer = kafka.producer({ createPartitioner: kafkajs.Partitioners.DefaultPartitioner });
// Without read_committed, a consumer also sees the revisions of aborted transactions.
const consumer = kafka.consumer({ groupId: `example-${randomUUID()}`, readUncommitted: false, maxWaitTimeInMs: 200 });

const region = "tainan";
const id = `node-${randomUUID().slice(0, 8)}`;
// Of the trip, its itineraries and the closure, each in its own topic.
const key = `${region}/${id}`;

/**
 * @param {string} topic
 * @param {string} schemaFile
 * @param {object} event Fields that are left out get their defaults.
 */
async function produce(topic, schemaFile, event) {
  const schema = await readFile(new URL(`../../schemas/src/main/avro/${schemaFile}`, import.meta.url), "utf8");
  const useSchemaId = await registry.register(`${topic}-value`, { schemaType: "AVRO", schema });
  const value = await new AvroSerializer(registry, SerdeType.VALUE, { useSchemaId }).serialize(topic, event);
  await producer.send({ topic, messages: [{ key, value }] });
}

/**
 * Emits the revisions of our trip.
 * @returns {Promise<AsyncIterator<Itinerary[]>>}
 */
async function follow() {
  const events = new EventEmitter();
  const revisions = on(events, "revision", { signal: AbortSignal.timeout(PATIENCE_MILLIS) });
  const deserializer = new AvroDeserializer(registry, SerdeType.VALUE, {});
  await consumer.subscribe({ topic: ITINERARIES, fromBeginning: true });
  await consumer.run({
    eachMessage: async ({ message }) => {
      // A record without a value is the tombstone of a trip that ended long ago.
      if (message.key?.toString() === key && message.value) {
        events.emit("revision", await deserializer.deserialize(ITINERARIES, message.value));
      }
    },
  });
  return revisions;
}

/**
 * Prints revisions up to the one that has this cause.
 * @param {AsyncIterator<Itinerary[]>} revisions
 * @param {string} causeType
 */
async function printUntil(revisions, causeType) {
  for (;;) {
    /** @type {Itinerary} */
    const { revision, status, timeZone, causes, stops, skipped } = (await revisions.next()).value[0];
    console.log(`Revision ${revision}: ${status}`);
    for (const stop of stops) {
      const time = new Date(stop.startAt).toLocaleTimeString("en-GB", { timeZone, timeStyle: "short" });
      console.log(`  ${time} ${stop.name ?? stop.kind}`);
    }
    skipped.forEach((place) => console.log(`  skipped ${place.placeId}: ${place.reason}`));
    if (status === "INFEASIBLE") throw new Error("The trip cannot be made. Was the service started with --example?");
    if (causes.some((cause) => cause.type === causeType)) return;
  }
}

const date = new Date(Date.now() + 7 * 86_400_000).toISOString().slice(0, 10);
const startAt = Date.parse(`${date}T09:00:00+08:00`);
const endBy = Date.parse(`${date}T17:00:00+08:00`);

try {
  await producer.connect();
  await consumer.connect();
  const revisions = await follow();

  const mustVisit = ["chihkan-tower", "fort-zeelandia", "confucius-temple"];
  await produce(TRIPS, "trip.avsc", { region, id, origin: { placeId: "tainan-station" }, startAt, endBy, mustVisit });
  await printUntil(revisions, "REQUEST");

  const closure = { region, id, from: startAt, until: endBy, reason: "repairs", placeIds: ["fort-zeelandia"] };
  await produce(CLOSURES, "closure.avsc", closure);
  await printUntil(revisions, "CLOSURE");

  // Tombstones cancel the trip and lift the closure.
  await producer.send({ topic: TRIPS, messages: [{ key, value: null }] });
  await producer.send({ topic: CLOSURES, messages: [{ key, value: null }] });
} finally {
  await consumer.disconnect();
  await producer.disconnect();
}
