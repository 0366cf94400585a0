const LETTER = 0xff;
const ENDS_WORD = 0x100;
const LAST_EDGE = 0x200;
const TARGET_SHIFT = 10;
const NO_EDGE = 0;

interface GraphNode {
  edges: { letter: number; endsWord: boolean; target: GraphNode }[];
  /** Where its edges are stored, once they are final. */
  place: number;
}

/**
 * A large set of Latin-1 words that share their beginnings and endings (a minimal acyclic automaton).
 * A node is a run of edges, and an edge is one integer. Edge 0 leads to the root.
 */
export class WordGraph {
  constructor(readonly edges: Uint32Array) {}

  static of(words: Iterable<string>): WordGraph {
    const edges = [0];
    const places = new Map<string, number>([['', 0]]);
    const path: GraphNode[] = [{ edges: [], place: 0 }];
    const storeDownTo = (depth: number): void => {
      for (const node of path.splice(depth).reverse()) {
        const run = node.edges.map(({ letter, endsWord, target }, index) => {
          const flags = (endsWord ? ENDS_WORD : 0) | (index === node.edges.length - 1 ? LAST_EDGE : 0);
          return ((target.place << TARGET_SHIFT) | flags | letter) >>> 0;
        });
        const signature = run.join();
        if (!places.has(signature)) places.set(signature, edges.push(...run) - run.length);
        node.place = places.get(signature) as number;
      }
    };
    const [root] = path;
    let previous = '';
    for (const word of [...new Set(words)].sort()) {
      let shared = 0;
      while (shared < previous.length && word[shared] === previous[shared]) shared++;
      storeDownTo(shared + 1);
      for (let depth = shared; depth < word.length; depth++) {
        const target = { edges: [], place: 0 };
        path[depth].edges.push({ letter: word.charCodeAt(depth), endsWord: depth === word.length - 1, target });
        path.push(target);
      }
      previous = word;
    }
    storeDownTo(0);
    edges[0] = root.place << TARGET_SHIFT;
    return new WordGraph(Uint32Array.from(edges));
  }

  has(word: string): boolean {
    return this.completes(this.edges[0], word, 0);
  }

  /** The words that are one insertion, deletion, substitution or swap away. */
  near(word: string): string[] {
    const found = new Set<string>();
    let reached = this.edges[0];
    for (let i = 0; i <= word.length && reached !== NO_EDGE; i++) {
      if (i < word.length && this.completes(reached, word, i + 1)) found.add(word.slice(0, i) + word.slice(i + 1));
      for (let place = reached >>> TARGET_SHIFT; place > 0; place = this.edges[place] & LAST_EDGE ? 0 : place + 1) {
        const edge = this.edges[place];
        for (let rest = i; rest <= i + 1 && rest <= word.length; rest++) {
          if (!this.completes(edge, word, rest)) continue;
          found.add(word.slice(0, i) + String.fromCharCode(edge & LETTER) + word.slice(rest));
        }
      }
      if (i === word.length) break;
      const swapped =
        i + 1 === word.length ? NO_EDGE : this.follow(this.follow(reached, word.charCodeAt(i + 1)), word.charCodeAt(i));
      if (swapped !== NO_EDGE && this.completes(swapped, word, i + 2))
        found.add(word.slice(0, i) + word[i + 1] + word[i] + word.slice(i + 2));
      reached = this.follow(reached, word.charCodeAt(i));
    }
    found.delete(word);
    return [...found];
  }

  private follow(from: number, letter: number): number {
    const { edges } = this;
    for (let place = from >>> TARGET_SHIFT; place > 0 && place < edges.length; place++) {
      if ((edges[place] & LETTER) === letter) return edges[place];
      if (edges[place] & LAST_EDGE) break;
    }
    return NO_EDGE;
  }

  private completes(from: number, word: string, start: number): boolean {
    let edge = from;
    for (let i = start; i < word.length && edge !== NO_EDGE; i++) edge = this.follow(edge, word.charCodeAt(i));
    return (edge & ENDS_WORD) !== 0;
  }
}
