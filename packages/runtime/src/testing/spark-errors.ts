/** For each of Gemline's codes, how the names of Spark's errors for the same fault begin. */
const SPARK_ERRORS: Readonly<Record<string, string>> = {
  'argument-count': 'WRONG_NUM_ARGS INVALID_LAMBDA_FUNCTION_CALL',
  'arithmetic-overflow':
    'ARITHMETIC_OVERFLOW BINARY_ARITHMETIC_OVERFLOW INTERVAL_ARITHMETIC_OVERFLOW NUMERIC_VALUE_OUT_OF_RANGE ArithmeticException',
  'cast-overflow': 'CAST_OVERFLOW CAST_INVALID_INPUT NUMERIC_VALUE_OUT_OF_RANGE NUMERIC_OUT_OF_SUPPORTED_RANGE',
  'datetime-overflow': 'DATETIME_OVERFLOW ARITHMETIC_OVERFLOW INTERVAL_ARITHMETIC_OVERFLOW ArithmeticException',
  'divide-by-zero': 'DIVIDE_BY_ZERO INTERVAL_DIVIDED_BY_ZERO REMAINDER_BY_ZERO',
  'invalid-argument': 'DATATYPE_MISMATCH.VALUE_OUT_OF_RANGE NEGATIVE_VALUES_IN_FREQUENCY_EXPRESSION',
  'invalid-base64': 'IllegalArgumentException',
  'invalid-cast': 'CAST_INVALID_INPUT',
  'invalid-comparator': 'COMPARATOR_RETURNS_NULL INTERNAL_ERROR',
  'invalid-datetime':
    'CANNOT_PARSE_TIMESTAMP DATETIME_FIELD_OUT_OF_BOUNDS INVALID_FRACTION_OF_SECOND ARITHMETIC_OVERFLOW',
  'invalid-datetime-pattern': 'INVALID_DATETIME_PATTERN INCONSISTENT_BEHAVIOR_CROSS_VERSION',
  'invalid-index':
    'INVALID_ARRAY_INDEX INVALID_INDEX_OF_ZERO INVALID_PARAMETER_VALUE.LENGTH INVALID_PARAMETER_VALUE.START',
  'invalid-interval': 'INVALID_INTERVAL',
  'invalid-like-pattern': 'INVALID_FORMAT.ESC',
  'invalid-literal':
    'INVALID_TYPED_LITERAL INVALID_NUMERIC_LITERAL INVALID_INTERVAL INTERVAL_ARITHMETIC_OVERFLOW DECIMAL_PRECISION ParseException',
  'invalid-map-key': 'DUPLICATED_MAP_KEY NULL_MAP_KEY SparkRuntimeException',
  'invalid-regex': 'INVALID_PARAMETER_VALUE.PATTERN',
  'invalid-regex-group': 'INVALID_PARAMETER_VALUE.REGEX_GROUP_INDEX INVALID_REGEXP_REPLACE',
  'invalid-sequence': 'COLLECTION_SIZE_LIMIT_EXCEEDED IllegalArgumentException SparkIllegalArgumentException',
  'invalid-time-zone': 'INVALID_TIMEZONE',
  'invalid-weekday': 'ILLEGAL_DAY_OF_WEEK',
  'syntax-error': 'PARSE_SYNTAX_ERROR INVALID_IDENTIFIER INVALID_SQL_SYNTAX',
  'type-mismatch':
    'DATATYPE_MISMATCH INVALID_EXTRACT INVALID_ESCAPE_CHAR INVALID_PARAMETER_VALUE NON_FOLDABLE_ARGUMENT WRONG_NUM_ARGS UNRESOLVED_ROUTINE INTERNAL_ERROR',
  'unknown-column': 'UNRESOLVED_COLUMN',
  'unknown-field': 'FIELD_NOT_FOUND',
  'window-distinct': 'DISTINCT_WINDOW_FUNCTION_UNSUPPORTED',
  'window-frame-invalid': 'DATATYPE_MISMATCH CAST_OVERFLOW',
  'window-frame-not-allowed': 'WINDOW_FUNCTION_AND_FRAME_MISMATCH _LEGACY_ERROR_TEMP_103',
  'window-order-required': 'WINDOW_FUNCTION_FRAME_NOT_ORDERED _LEGACY_ERROR_TEMP_103',
  'window-range-order': 'DATATYPE_MISMATCH.RANGE_FRAME',
};

/** Whether the preview fails for the reason that Spark does. Two failures alone would also agree on a typing mistake. */
export function failsAlike(code: string, sparkError: string): boolean {
  return SPARK_ERRORS[code]?.split(' ').some((start) => sparkError.startsWith(start)) ?? false;
}
