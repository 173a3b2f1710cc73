import { atom, member, method, type Dialect } from '../syntax';
import { pythonBoolean, pythonConstant, pythonInterpolation, pythonString } from './python-literals';
import { printPythonFunction, printPythonImports, printPythonStatements } from './python-statements';

const KEYWORDS = `False None True and as assert async await break class continue def del elif else except finally for
  from global if import in is lambda nonlocal not or pass raise return try while with yield`;
const NAMES_IN_USE = `AnalysisException Any DataFrame DataFrameWriter F GLUE_OPTIONS Path SequenceMatcher
  SparkSession ValueError Window argparse bool dataclass
  datetime decimal float int is_platform_option list object os parse_boolean parse_parameters staticmethod str sys tuple vars`;

export const FUNCTIONS_IMPORT = { module: 'pyspark.sql', name: 'functions as F' };
export const WINDOW_IMPORT = { module: 'pyspark.sql', name: 'Window' };

export const pythonDialect: Dialect = {
  language: 'python',
  extension: 'py',
  reserved: new Set(`${KEYWORDS} ${NAMES_IN_USE}`.split(/\s+/)),
  memberDepth: 0,
  null: atom('None'),
  windowClass: atom('Window', WINDOW_IMPORT),

  string: pythonString,
  boolean: pythonBoolean,
  interpolation: pythonInterpolation,
  constant: pythonConstant,
  environmentVariable: (name) => ({
    kind: 'index',
    target: member(atom('os', { module: 'os' }), 'environ'),
    key: pythonString(name),
  }),
  sparkFunction: (name) => member(atom('F', FUNCTIONS_IMPORT), name),
  property: (target, name) => method(target, name),
  alias: (target, name) => method(target, 'alias', pythonString(name)),
  localName: (words) => words,
  comment: (text) => ({ kind: 'verbatim', text: `# ${text}`, imports: [] }),

  printStatements: printPythonStatements,
  printFunction: printPythonFunction,
  printImports: printPythonImports,
};
