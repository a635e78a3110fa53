import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';

interface Props {
  text: string;
  label?: string;
  accept?: string;
  multiple?: boolean;
  class?: string;
  onFiles(files: File[]): void;
}

export function FileButton({
  text,
  label = text,
  accept,
  multiple,
  class: className,
  onFiles,
}: Props): VNode {
  const input = useRef<HTMLInputElement>(null);
  const onChange = ({ currentTarget }: { currentTarget: HTMLInputElement }): void => {
    const files = [...(currentTarget.files ?? [])];
    // Emptied, so that choosing the same file again is a change too.
    currentTarget.value = '';
    if (files.length > 0) onFiles(files);
  };
  return (
    <>
      <button type="button" class={className} aria-label={label} onClick={() => input.current?.click()}>
        {text}
      </button>
      <input ref={input} type="file" hidden accept={accept} multiple={multiple} onChange={onChange} />
    </>
  );
}
