import { buildCommand, buildLibrary } from "./bundles.js";

await Promise.all([buildCommand("dist"), buildLibrary("dist")]);
