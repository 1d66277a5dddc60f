import { Component, createRef, type ComponentChildren, type JSX } from 'preact';

interface Props {
  class?: string;
  children: ComponentChildren;
}

const pauseInTyping = 250;

/**
 * A part of the results that follows every keystroke while it is on the screen. Off the screen it waits for a pause in
 * the typing, or for the moment it is scrolled to, and so costs the keystroke nothing.
 */
export class Settled extends Component<Props> {
  readonly #element = createRef<HTMLDivElement>();
  readonly #observer = new IntersectionObserver((entries) => {
    this.#onScreen = entries.at(-1)?.isIntersecting ?? true;
    if (this.#onScreen) this.#catchUp();
  });
  #onScreen = true;
  #timer: ReturnType<typeof setTimeout> | undefined;

  readonly #catchUp = (): void => {
    if (this.#timer === undefined) return;
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.forceUpdate();
  };

  override componentDidMount(): void {
    if (this.#element.current) this.#observer.observe(this.#element.current);
  }

  override componentWillUnmount(): void {
    this.#observer.disconnect();
    clearTimeout(this.#timer);
  }

  override shouldComponentUpdate(): boolean {
    clearTimeout(this.#timer);
    this.#timer = this.#onScreen ? undefined : setTimeout(this.#catchUp, pauseInTyping);
    return this.#onScreen;
  }

  override render(): JSX.Element {
    return (
      <div ref={this.#element} class={this.props.class ?? 'stack'}>
        {this.props.children}
      </div>
    );
  }
}
