import { useEffect, useMemo, useRef, useState } from "react";
import { ask } from "../engine/client.ts";
import { Choice } from "../ui/fields.tsx";
import { TroubleNotice } from "../ui/notices.tsx";
import { Section } from "../ui/section.tsx";
import { useAnswer } from "../ui/use-answer.ts";
import { Stepper } from "./stepper.tsx";

const SIZES = { 5: "5 nodes", 6: "6 nodes", 7: "7 nodes" };
const SLOTS = { 2: "2 slots", 3: "3 slots", 4: "4 slots" };

/** The paper's method, step by step. It is run when the reader comes near. */
export function Method() {
  const band = useRef<HTMLDivElement>(null);
  const [near, setNear] = useState(false);
  const [size, setSize] = useState("5");
  const [slots, setSlots] = useState("2");
  useEffect(() => {
    const observer = new IntersectionObserver((seen) => seen.some((entry) => entry.isIntersecting) && setNear(true), {
      rootMargin: "1200px",
    });
    if (band.current) observer.observe(band.current);
    return () => observer.disconnect();
  }, []);
  const { value: lesson, trouble } = useAnswer(
    useMemo(
      () => (near ? () => ask((engine) => engine.teach(Number(size), Number(slots))) : undefined),
      [near, size, slots],
    ),
  );
  const lede =
    "Zhang and Qiao groom traffic in two stages, shown here on a small bidirectional ring with one connection between every two nodes. Ring’s search is never worse than their plan.";
  return (
    <div ref={band} className="method">
      <Section id="method" title="The paper’s method, step by step" lede={lede}>
        <div className="actions">
          <Choice<string> label="Nodes" value={size} options={SIZES} onChange={setSize} />
          <Choice<string> label="A wavelength holds" value={slots} options={SLOTS} onChange={setSlots} />
        </div>
        {trouble && <TroubleNotice trouble={trouble} />}
        {lesson && <Stepper key={lesson.name} steps={lesson.steps} />}
      </Section>
    </div>
  );
}
