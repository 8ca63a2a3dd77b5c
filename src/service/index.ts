export {
  Service,
  type ServiceCompanion,
  type ServiceContextOf,
  type ServiceK,
  type ServiceSignal,
} from "./companion.js";
export { service, type ServiceRule } from "./service.js";
export { ServiceError, type ServiceFailure, type ServiceProblem } from "./service-error.js";
export type { RunningService } from "./start.js";
