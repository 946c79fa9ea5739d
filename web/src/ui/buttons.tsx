import type { ComponentChildren } from "preact";
import { Icon, type IconName } from "./icons.js";

interface ButtonProps {
  onClick: () => void;
  icon?: IconName;
  kind?: "primary" | "plain";
  disabled?: boolean;
  pressed?: boolean;
  children: ComponentChildren;
}

export function Button({ onClick, icon, kind, disabled, pressed, children }: ButtonProps) {
  return (
    <button
      type="button"
      class={`button ${kind ?? ""}`}
      disabled={disabled}
      aria-pressed={pressed}
      onClick={onClick}
    >
      {icon && <Icon name={icon} />}
      <span>{children}</span>
    </button>
  );
}

interface IconButtonProps {
  icon: IconName;
  label: string;
  onClick: () => void;
  disabled?: boolean;
}

export function IconButton({ icon, label, onClick, disabled }: IconButtonProps) {
  return (
    <button
      type="button"
      class="button plain square"
      aria-label={label}
      title={label}
      disabled={disabled}
      onClick={onClick}
    >
      <Icon name={icon} />
    </button>
  );
}

interface ChoicesProps<T> {
  label: string;
  look: "tabs" | "segments" | "chips" | "tools";
  options: readonly { value: T; text: string; icon?: IconName }[];
  value: T;
  onChange: (value: T) => void;
}

/** A row of buttons of which one is pressed. */
export function Choices<T>({ label, look, options, value, onChange }: ChoicesProps<T>) {
  return (
    <div class={look} role="group" aria-label={label}>
      {options.map((option) => (
        <button
          type="button"
          key={option.value}
          aria-pressed={option.value === value}
          onClick={() => onChange(option.value)}
        >
          {option.icon && <Icon name={option.icon} />}
          <span>{option.text}</span>
        </button>
      ))}
    </div>
  );
}
