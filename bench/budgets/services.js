import { serviceCosts } from "../service-programs.js";

export function* figures() {
  const [ofTwenty, ofTwoHundred] = serviceCosts("5.9", [20, 200]);
  yield ["5.9: a service, of 200", ofTwoHundred, 3000];
  yield ["5.9: a service, of 200 against 20", ofTwoHundred / ofTwenty, 1.2];
}
