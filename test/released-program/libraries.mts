import "./model.mjs";
import "./algorithms.mjs";
import "./io.mjs";
