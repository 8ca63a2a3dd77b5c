import { namedKey } from "kindred-ts";
import { typeToken } from "kindred-ts";
import { scope } from "kindred-ts";
import { summon } from "kindred-ts";
import { Service } from "kindred-ts";
import { service } from "kindred-ts";
const [Port, port] = [typeToken("Port").of<number>(), namedKey("port").of<number>()];
const app = scope(service(Port, [], async () => 8080));
const running = await Service.context([port, app.summon(Service(Port))]).start();
running.value.get(port); // => 8080
   
export {};
