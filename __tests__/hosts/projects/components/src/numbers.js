export const numbers = [3, 1, 4, 2];
