import { given } from "kindred-ts";
import { typeToken } from "kindred-ts";
import { scope } from "kindred-ts";
import { summon } from "kindred-ts";
import { Service } from "kindred-ts";
import { service } from "kindred-ts";
const Address = typeToken("Address").of<string>();
const Pool = typeToken("Pool").of<{ address: string; end: () => void }>();
const app = scope(
  given(Address, "db.example.org"),
  service(Pool, [Address], async (address) => ({ address, end() {} }), { close: (pool) => pool.end() }),
);
const running = await app.summon(Service(Pool)).start();
running.value.address; // => 'db.example.org'
await running.close();
 
export {};
