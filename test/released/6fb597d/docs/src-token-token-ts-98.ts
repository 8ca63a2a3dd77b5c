import { classToken } from "kindred-ts";
import { Arr } from "kindred-ts";
String(Arr(classToken("URL", URL))); // => 'Arr<URL>'
 
export {};
