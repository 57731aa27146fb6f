export const whole = (value: number) => Math.round(value).toLocaleString('en-US');

export const minutes = (value: number) => `${value < 0 ? '−' : '+'}${Math.abs(value).toFixed(1)} min`;
