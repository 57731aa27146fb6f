export const fruit = ['apple', 'banana', 'cherry'];
