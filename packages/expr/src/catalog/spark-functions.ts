/** What Spark has built in beyond the catalog. Such a call is no typo: it exports, and is not previewed. */

function words(text: string): ReadonlySet<string> {
  return new Set(text.split(/\s+/));
}

const AGGREGATES = words(
  `approx_count_distinct approx_percentile approx_top_k approx_top_k_accumulate approx_top_k_combine bit_and bit_or
  bit_xor count_min_sketch histogram_numeric listagg percentile_approx percentile_cont percentile_disc regr_avgx
  regr_avgy regr_count regr_intercept regr_r2 regr_slope regr_sxx regr_sxy regr_syy vector_avg vector_sum`,
);

const SCALARS = words(
  `acosh aes_decrypt aes_encrypt array_insert arrays_zip asinh assert_true atanh bin bit_count bit_get
  bitmap_bit_position bitmap_bucket_number bitmap_count conv csc current_catalog current_database current_schema
  current_user decode elt explode explode_outer find_in_set format_string from_csv from_json getbit grouping
  grouping_id hash hll_sketch_estimate hll_union inline inline_outer input_file_block_length input_file_block_start
  input_file_name java_method json_array_length json_object_keys json_tuple luhn_check make_timestamp_ltz map_concat
  map_from_entries map_zip_with mask monotonically_increasing_id parse_url posexplode posexplode_outer printf
  raise_error rand randn random reflect schema_of_csv schema_of_json sec sentences session_window shuffle soundex
  spark_partition_id stack str_to_map to_binary to_char to_csv to_json to_number to_varchar try_aes_decrypt
  try_to_binary try_to_number typeof url_decode url_encode user uuid version window window_time xpath xpath_boolean
  xpath_double xpath_float xpath_int xpath_long xpath_number xpath_short xpath_string xxhash64`,
);

const NEW_IN_SPARK_4 = words(
  `collate collation current_path current_time from_avro from_protobuf from_xml listagg make_time parse_json quote
  randstr schema_of_avro schema_of_xml session_user string_agg time to_avro to_protobuf to_time to_xml try_make_interval
  try_make_timestamp_ltz try_make_timestamp_ntz try_parse_json try_parse_url try_reflect try_to_time try_url_decode
  uniform`,
);

const FAMILIES_OF_SPARK_4 =
  /^(approx_top_k|kll_|theta_|tuple_|vector_(avg|cosine|inner|l2|norm|sum)|st_(asb|geo[gm]fromwkb|setsrid|srid)|time_(bucket|diff|from_|to_|trunc))|(^|_)variant(_|$)|valid(ate)?_utf8$/;
const AGGREGATE_FAMILIES = /^(bitmap|hll|kll|schema_of_variant|string|theta|tuple)_(.*_)?agg(_|$)/;

export function isSparkAggregate(name: string): boolean {
  return AGGREGATES.has(name) || AGGREGATE_FAMILIES.test(name);
}

export function isNewInSpark4(name: string): boolean {
  return NEW_IN_SPARK_4.has(name) || FAMILIES_OF_SPARK_4.test(name);
}

export function isSparkFunction(name: string): boolean {
  return SCALARS.has(name) || isSparkAggregate(name) || isNewInSpark4(name);
}

export const OTHER_SPARK_FUNCTIONS: readonly string[] = [...AGGREGATES, ...SCALARS, ...NEW_IN_SPARK_4];
