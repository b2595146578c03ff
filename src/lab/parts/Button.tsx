import type { ButtonHTMLAttributes, JSX, Ref } from 'preact';

type Props = Omit<ButtonHTMLAttributes<HTMLButtonElement>, 'class'> & {
  class?: string;
  buttonRef?: Ref<HTMLButtonElement>;
};

export function Button({ class: more = '', buttonRef, ...props }: Props): JSX.Element {
  return <button type="button" class={`button small ${more}`} ref={buttonRef} {...props} />;
}

/** A button that is drawn as a link. */
export function LinkButton({ class: more = '', buttonRef, ...props }: Props): JSX.Element {
  return <button type="button" class={`link-button ${more}`} ref={buttonRef} {...props} />;
}
/** For a button that removes its row: the second click of a double one would find the next row's in its place. */
export const once =
  (act: () => void) =>
  ({ detail }: MouseEvent): void => {
    if (detail < 2) act();
  };
