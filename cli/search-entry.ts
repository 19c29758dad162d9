// The entry point of a thread that helps a search for a rota, bundled as dist/search.js.
import { workerData } from "node:worker_threads";
import { problemFor, type Brief } from "../lib/solve/rota/find-rota";
import { serveSearch, type Start } from "../lib/solve/rota/search/crew";

const start = workerData as Start<Brief>;
serveSearch(problemFor(start.brief), start);
