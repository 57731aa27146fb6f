module.exports = { transform: { '\\.tsx?$': ['oql.macro/ts-jest', {}] } };
