// seedrandom's own entry point would bring every generator and Node's crypto into a game's bundle.
declare module 'seedrandom/lib/alea.js' {
  interface AleaState {
    c: number;
    s0: number;
    s1: number;
    s2: number;
  }
  export default function alea(
    seed: string,
    options: { state: true | AleaState },
  ): { (): number; state(): AleaState };
}
