import { useEffect, useState } from "react";
import { type Trouble, toTrouble } from "../engine/trouble.ts";

/** The answer to the latest question, which must be memoised. The last answer stays until the next one comes. */
export function useAnswer<Value>(question: (() => Promise<Value>) | undefined): { value?: Value; trouble?: Trouble } {
  const [answer, setAnswer] = useState<{ value?: Value; trouble?: Trouble }>({});
  useEffect(() => {
    let wanted = true;
    // The pause lets a pointer cross many wavelengths without queueing work for each.
    const timer = setTimeout(() => {
      question?.().then(
        (value) => wanted && setAnswer({ value }),
        (error) => wanted && setAnswer({ trouble: toTrouble(error) }),
      );
    }, 30);
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [question]);
  return question ? answer : {};
}
