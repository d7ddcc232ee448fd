package org.cjsify.lang.sass;

/** The field numbers and constants of {@code embedded_sass.proto} that the host uses. */
final class Protocol {
  // InboundMessage
  static final int COMPILE_REQUEST = 2;
  static final int CANONICALIZE_RESPONSE = 3;
  static final int IMPORT_RESPONSE = 4;

  // OutboundMessage
  static final int PROTOCOL_ERROR = 1;
  static final int COMPILE_RESPONSE = 2;
  static final int LOG_EVENT = 3;
  static final int CANONICALIZE_REQUEST = 4;
  static final int IMPORT_REQUEST = 5;

  // CompileRequest, its StringInput and its Importer
  static final int COMPILE_STRING = 2;
  static final int COMPILE_SOURCE_MAP = 5;
  static final int COMPILE_IMPORTERS = 6;
  static final int COMPILE_QUIET_DEPS = 11;
  static final int INPUT_SOURCE = 1;
  static final int INPUT_URL = 2;
  static final int INPUT_SYNTAX = 3;
  static final int INPUT_IMPORTER = 4;
  static final int IMPORTER_ID = 2;

  // The compiler's two requests, and every response
  static final int ID = 1;
  static final int REQUEST_URL = 4;
  static final int REQUEST_FROM_IMPORT = 5;
  static final int REQUEST_CONTAINING_URL = 6;
  static final int SUCCESS = 2;
  static final int FAILURE = 3;

  // ImportSuccess
  static final int IMPORT_CONTENTS = 1;
  static final int IMPORT_SYNTAX = 2;
  static final int IMPORT_MAP_URL = 3;

  // CompileSuccess, CompileFailure and ProtocolError
  static final int RESULT_CSS = 1;
  static final int RESULT_MAP = 2;
  static final int FAILURE_MESSAGE = 1;
  static final int FAILURE_SPAN = 2;
  static final int FAILURE_TRACE = 3;
  static final int PROTOCOL_ERROR_MESSAGE = 3;

  // LogEvent
  static final int LOG_TYPE = 2;
  static final int LOG_MESSAGE = 3;
  static final int LOG_SPAN = 4;
  static final int LOG_TRACE = 5;
  static final int TYPE_DEPRECATION = 1;

  // SourceSpan and its SourceLocation
  static final int SPAN_START = 2;
  static final int SPAN_END = 3;
  static final int SPAN_URL = 4;
  static final int LINE = 2;
  static final int COLUMN = 3;

  // Syntax
  static final int SCSS = 0;
  static final int INDENTED = 1;
  static final int CSS = 2;

  private Protocol() {}
}
