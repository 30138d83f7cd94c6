import { expose } from "comlink";
import { engine } from "./engine.ts";
import { sendTroubleAcrossThreads } from "./trouble.ts";

sendTroubleAcrossThreads();
expose(engine);
