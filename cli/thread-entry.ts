// The thread's entry point, bundled apart from Next.js as dist/thread.js.
import { InputError } from "../lib/base/errors";
import { IMPORT_TASKS } from "../lib/features/imports/prepare-import";
import { REQUEST_TASKS } from "../lib/features/requests/request-tasks";
import { ROTA_TASKS } from "../lib/features/rota/rota-tasks";
import { ENGINE_TASKS } from "../lib/offload/engine-tasks";
import type { TaskAnswer, TaskCall } from "../lib/offload/thread-pool";

const TASKS: Record<string, (...args: never[]) => unknown> = {
  ...ENGINE_TASKS,
  ...IMPORT_TASKS,
  ...ROTA_TASKS,
  ...REQUEST_TASKS,
};

export default async function runTask({ name, args }: TaskCall): Promise<TaskAnswer> {
  try {
    return { value: await Reflect.apply(TASKS[name], undefined, args) };
  } catch (error) {
    if (error instanceof InputError) return { inputError: error.fact };
    throw error;
  }
}
