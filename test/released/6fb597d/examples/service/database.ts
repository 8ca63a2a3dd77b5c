// PostgreSQL, embedded. PGlite has one connection, so transactions take turns; a pool would give each its own.
import { PGlite } from "@electric-sql/pglite";

const SCHEMA = `
  create table if not exists customers (id serial primary key, name text not null, key_digest text not null unique);
  create table if not exists items (name text primary key, cents integer not null, stock integer not null);
  create table if not exists orders (
    id serial primary key,
    customer_id integer not null references customers,
    item text not null references items,
    quantity integer not null,
    request_id text not null
  );
  insert into items values ('tea', 450, 1000), ('teapot', 2400, 3) on conflict do nothing;`;

/** With no folder, the data lives in memory. */
export async function openDatabase(folder: string | undefined): Promise<PGlite> {
  const opened = await PGlite.create(folder === undefined ? {} : { dataDir: folder });
  try {
    await opened.exec(SCHEMA);
    return opened;
  } catch (error) {
    // A service that fails has no value for `close` to get, so it cleans up after itself.
    await opened.close();
    throw error;
  }
}
