/*eslint-disable block-scoped-var, id-length, no-control-regex, no-magic-numbers, no-mixed-operators, no-prototype-builtins, no-redeclare, no-shadow, no-var, sort-vars, default-case, jsdoc/require-param*/
import $protobuf from "protobufjs/light.js";

const $root = ($protobuf.roots["default"] || ($protobuf.roots["default"] = new $protobuf.Root()))
.addJSON({
  "control": {
    "nested": {
      "WorkerMessage": {
        "oneofs": {
          "kind": {
            "oneof": [
              "hello",
              "heartbeat",
              "draining",
              "output",
              "inputWanted",
              "fileWanted",
              "fileChanged",
              "telemetry",
              "inspection",
              "finished",
              "failed"
            ]
          }
        },
        "fields": {
          "hello": {
            "type": "Hello",
            "id": 1
          },
          "heartbeat": {
            "type": "Heartbeat",
            "id": 2
          },
          "draining": {
            "type": "Draining",
            "id": 3
          },
          "output": {
            "type": "Output",
            "id": 4
          },
          "inputWanted": {
            "type": "InputWanted",
            "id": 5,
            "protoName": "input_wanted"
          },
          "fileWanted": {
            "type": "FileWanted",
            "id": 6,
            "protoName": "file_wanted"
          },
          "fileChanged": {
            "type": "FileContent",
            "id": 7,
            "protoName": "file_changed"
          },
          "telemetry": {
            "type": "Telemetry",
            "id": 8
          },
          "inspection": {
            "type": "Inspection",
            "id": 9
          },
          "finished": {
            "type": "Finished",
            "id": 10
          },
          "failed": {
            "type": "Failed",
            "id": 11
          }
        }
      },
      "ControllerMessage": {
        "oneofs": {
          "kind": {
            "oneof": [
              "welcome",
              "heartbeat",
              "start",
              "stop",
              "pause",
              "input",
              "file",
              "inspect",
              "probe"
            ]
          }
        },
        "fields": {
          "welcome": {
            "type": "Welcome",
            "id": 1
          },
          "heartbeat": {
            "type": "Heartbeat",
            "id": 2
          },
          "start": {
            "type": "Start",
            "id": 3
          },
          "stop": {
            "type": "Stop",
            "id": 4
          },
          "pause": {
            "type": "Pause",
            "id": 5
          },
          "input": {
            "type": "Input",
            "id": 6
          },
          "file": {
            "type": "FileContent",
            "id": 7
          },
          "inspect": {
            "type": "Inspect",
            "id": 8
          },
          "probe": {
            "type": "Probe",
            "id": 9
          }
        }
      },
      "Hello": {
        "fields": {
          "release": {
            "type": "string",
            "id": 1
          },
          "name": {
            "type": "string",
            "id": 2
          },
          "linkHost": {
            "type": "string",
            "id": 3,
            "protoName": "link_host"
          },
          "linkPort": {
            "type": "uint32",
            "id": 4,
            "protoName": "link_port"
          },
          "capacity": {
            "type": "Capacity",
            "id": 5
          }
        }
      },
      "Capacity": {
        "fields": {
          "nodes": {
            "type": "uint32",
            "id": 1
          },
          "memoryBytes": {
            "type": "double",
            "id": 2,
            "protoName": "memory_bytes"
          },
          "slots": {
            "type": "uint32",
            "id": 3
          }
        }
      },
      "Welcome": {
        "fields": {
          "workerId": {
            "type": "string",
            "id": 1,
            "protoName": "worker_id"
          },
          "heartbeatMs": {
            "type": "uint32",
            "id": 2,
            "protoName": "heartbeat_ms"
          },
          "silentBeats": {
            "type": "uint32",
            "id": 3,
            "protoName": "silent_beats"
          }
        }
      },
      "Heartbeat": {
        "fields": {
          "residentBytes": {
            "type": "double",
            "id": 1,
            "protoName": "resident_bytes"
          }
        }
      },
      "Draining": {
        "fields": {}
      },
      "Start": {
        "fields": {
          "runId": {
            "type": "string",
            "id": 1,
            "protoName": "run_id"
          },
          "jobId": {
            "type": "string",
            "id": 2,
            "protoName": "job_id"
          },
          "planJson": {
            "type": "string",
            "id": 3,
            "protoName": "plan_json"
          },
          "partition": {
            "type": "uint32",
            "id": 4
          },
          "peerUrls": {
            "rule": "repeated",
            "type": "string",
            "id": 5,
            "protoName": "peer_urls"
          },
          "host": {
            "type": "Host",
            "id": 6
          },
          "trace": {
            "type": "bool",
            "id": 7
          },
          "profile": {
            "type": "string",
            "id": 8
          }
        }
      },
      "Host": {
        "fields": {
          "boot": {
            "type": "bytes",
            "id": 1
          },
          "programName": {
            "type": "string",
            "id": 2,
            "protoName": "program_name"
          },
          "args": {
            "rule": "repeated",
            "type": "string",
            "id": 3
          },
          "environment": {
            "rule": "repeated",
            "type": "Variable",
            "id": 4
          },
          "files": {
            "rule": "repeated",
            "type": "FileContent",
            "id": 5
          },
          "terminal": {
            "type": "bool",
            "id": 6
          },
          "fetchFiles": {
            "type": "bool",
            "id": 7,
            "protoName": "fetch_files"
          },
          "maxOutputBytes": {
            "type": "double",
            "id": 8,
            "protoName": "max_output_bytes"
          },
          "maxFileBytes": {
            "type": "double",
            "id": 9,
            "protoName": "max_file_bytes"
          }
        }
      },
      "Variable": {
        "fields": {
          "name": {
            "type": "string",
            "id": 1
          },
          "value": {
            "type": "string",
            "id": 2
          }
        }
      },
      "Stop": {
        "fields": {
          "runId": {
            "type": "string",
            "id": 1,
            "protoName": "run_id"
          },
          "exitCode": {
            "type": "uint32",
            "id": 2,
            "protoName": "exit_code"
          },
          "message": {
            "type": "string",
            "id": 3
          }
        }
      },
      "Pause": {
        "fields": {
          "runId": {
            "type": "string",
            "id": 1,
            "protoName": "run_id"
          },
          "paused": {
            "type": "bool",
            "id": 2
          }
        }
      },
      "Output": {
        "fields": {
          "runId": {
            "type": "string",
            "id": 1,
            "protoName": "run_id"
          },
          "standardError": {
            "type": "bool",
            "id": 2,
            "protoName": "standard_error"
          },
          "data": {
            "type": "bytes",
            "id": 3
          }
        }
      },
      "InputWanted": {
        "fields": {
          "runId": {
            "type": "string",
            "id": 1,
            "protoName": "run_id"
          },
          "offset": {
            "type": "double",
            "id": 2
          },
          "byKey": {
            "type": "bool",
            "id": 3,
            "protoName": "by_key"
          }
        }
      },
      "Input": {
        "fields": {
          "runId": {
            "type": "string",
            "id": 1,
            "protoName": "run_id"
          },
          "data": {
            "type": "bytes",
            "id": 2
          },
          "end": {
            "type": "bool",
            "id": 3
          }
        }
      },
      "FileWanted": {
        "fields": {
          "runId": {
            "type": "string",
            "id": 1,
            "protoName": "run_id"
          },
          "name": {
            "type": "string",
            "id": 2
          }
        }
      },
      "FileContent": {
        "fields": {
          "runId": {
            "type": "string",
            "id": 1,
            "protoName": "run_id"
          },
          "name": {
            "type": "string",
            "id": 2
          },
          "data": {
            "type": "bytes",
            "id": 3
          },
          "absent": {
            "type": "bool",
            "id": 4
          }
        }
      },
      "Telemetry": {
        "fields": {
          "runId": {
            "type": "string",
            "id": 1,
            "protoName": "run_id"
          },
          "topic": {
            "type": "string",
            "id": 2
          },
          "json": {
            "type": "string",
            "id": 3
          }
        }
      },
      "Probe": {
        "fields": {
          "runId": {
            "type": "string",
            "id": 1,
            "protoName": "run_id"
          },
          "node": {
            "type": "uint32",
            "id": 2
          }
        }
      },
      "Inspect": {
        "fields": {
          "runId": {
            "type": "string",
            "id": 1,
            "protoName": "run_id"
          },
          "requestId": {
            "type": "uint32",
            "id": 2,
            "protoName": "request_id"
          },
          "node": {
            "type": "uint32",
            "id": 3
          },
          "address": {
            "type": "sint32",
            "id": 4
          },
          "length": {
            "type": "uint32",
            "id": 5
          }
        }
      },
      "Inspection": {
        "fields": {
          "runId": {
            "type": "string",
            "id": 1,
            "protoName": "run_id"
          },
          "requestId": {
            "type": "uint32",
            "id": 2,
            "protoName": "request_id"
          },
          "json": {
            "type": "string",
            "id": 3
          },
          "error": {
            "type": "string",
            "id": 4
          }
        }
      },
      "Finished": {
        "fields": {
          "runId": {
            "type": "string",
            "id": 1,
            "protoName": "run_id"
          },
          "resultJson": {
            "type": "string",
            "id": 2,
            "protoName": "result_json"
          }
        }
      },
      "Failed": {
        "fields": {
          "runId": {
            "type": "string",
            "id": 1,
            "protoName": "run_id"
          },
          "message": {
            "type": "string",
            "id": 2
          },
          "exitCode": {
            "type": "uint32",
            "id": 3,
            "protoName": "exit_code"
          }
        }
      }
    }
  }
});
export const control = $root.get("control");

export {
  /**
   * Reflected root namespace.
   * @type {$protobuf.Root}
   */
  $root as default
};
