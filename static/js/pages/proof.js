// A proof's page.
import { find } from "../lib/dom.js";
import { startProof } from "../features/proofs/stepper.js";

document.addEventListener("keydown", startProof(find("article.proof", HTMLElement)));
