// A proof's page.
import { find } from "../lib/dom.js";
import { startSteppers } from "../features/proofs/stepper.js";

document.addEventListener("keydown", startSteppers(find("article.proof", HTMLElement)));
