/** False in the Lab that `xp-chain lab` serves, which is built without Seven Out. */
export const HAS_GAME = import.meta.env.MODE !== 'own-file';
