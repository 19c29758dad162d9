// The thread's entry point, bundled apart from Next.js as dist/thread.js.
import { InputError } from "../plan/input-error";
import { TASKS, type TaskAnswer, type TaskCall } from "./tasks";

export default async function runTask({ name, args }: TaskCall): Promise<TaskAnswer> {
  try {
    return { value: await Reflect.apply(TASKS[name], undefined, args) };
  } catch (error) {
    if (error instanceof InputError) return { inputError: error.message };
    throw error;
  }
}
