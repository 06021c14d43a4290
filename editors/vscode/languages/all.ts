import { blandfruit } from "./blandfruit.ts";
import { colonc } from "./colonc.ts";
import { epl, expressive } from "./expressive.ts";
import { fluentc } from "./fluentc.ts";
import { numskull } from "./numskull.ts";

export const LANGUAGES = [fluentc, numskull, blandfruit, expressive, epl, colonc];
export const IDS = LANGUAGES.map(({ id }) => id);
