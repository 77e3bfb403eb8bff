import * as $protobuf from "protobufjs/light.js";
import Long = require("long");

/** Namespace control. */
export namespace control {

    /**
     * Properties of a WorkerMessage.
     * @deprecated Use control.WorkerMessage.$Properties instead.
     */
    interface IWorkerMessage extends control.WorkerMessage.$Properties {
    }

    /** Represents a WorkerMessage. */
    class WorkerMessage {

        /** Reflection-backed declarations are not constructable. Use WorkerMessage.create(...) instead. */
        private constructor();

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];

        /** WorkerMessage hello. */
        hello: (control.Hello|null);

        /** WorkerMessage heartbeat. */
        heartbeat: (control.Heartbeat|null);

        /** WorkerMessage draining. */
        draining: (control.Draining|null);

        /** WorkerMessage output. */
        output: (control.Output|null);

        /** WorkerMessage inputWanted. */
        inputWanted: (control.InputWanted|null);

        /** WorkerMessage fileWanted. */
        fileWanted: (control.FileWanted|null);

        /** WorkerMessage fileChanged. */
        fileChanged: (control.FileContent|null);

        /** WorkerMessage telemetry. */
        telemetry: (control.Telemetry|null);

        /** WorkerMessage inspection. */
        inspection: (control.Inspection|null);

        /** WorkerMessage finished. */
        finished: (control.Finished|null);

        /** WorkerMessage failed. */
        failed: (control.Failed|null);

        /** WorkerMessage kind. */
        kind?: ("hello"|"heartbeat"|"draining"|"output"|"inputWanted"|"fileWanted"|"fileChanged"|"telemetry"|"inspection"|"finished"|"failed");

        /**
         * Creates a new WorkerMessage instance using the specified properties.
         * @param [properties] Properties to set
         * @returns WorkerMessage instance
         */
        static create(properties: control.WorkerMessage.$Shape): control.WorkerMessage & control.WorkerMessage.$Shape;
        static create(properties?: control.WorkerMessage.$Properties): control.WorkerMessage;

        /**
         * Encodes the specified WorkerMessage message. Does not implicitly {@link control.WorkerMessage.verify|verify} messages.
         * @param message WorkerMessage message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encode(message: control.WorkerMessage.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Encodes the specified WorkerMessage message, length delimited. Does not implicitly {@link control.WorkerMessage.verify|verify} messages.
         * @param message WorkerMessage message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encodeDelimited(message: control.WorkerMessage.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Decodes a WorkerMessage message from the specified reader or buffer.
         * @param reader Reader or buffer to decode from
         * @param [length] Message length if known beforehand
         * @returns {control.WorkerMessage & control.WorkerMessage.$Shape} WorkerMessage
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): control.WorkerMessage & control.WorkerMessage.$Shape;

        /**
         * Decodes a WorkerMessage message from the specified reader or buffer, length delimited.
         * @param reader Reader or buffer to decode from
         * @returns {control.WorkerMessage & control.WorkerMessage.$Shape} WorkerMessage
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decodeDelimited(reader: ($protobuf.Reader|Uint8Array)): control.WorkerMessage & control.WorkerMessage.$Shape;

        /**
         * Verifies a WorkerMessage message.
         * @param message Plain object to verify
         * @returns `null` if valid, otherwise the reason why it is not
         */
        static verify(message: { [k: string]: any }): (string|null);

        /**
         * Creates a WorkerMessage message from a plain object. Also converts values to their respective internal types.
         * @param object Plain object
         * @returns WorkerMessage
         */
        static fromObject(object: { [k: string]: any }): control.WorkerMessage;

        /**
         * Creates a plain object from a WorkerMessage message. Also converts values to other types if specified.
         * @param message WorkerMessage
         * @param [options] Conversion options
         * @returns Plain object
         */
        static toObject(message: control.WorkerMessage, options?: $protobuf.IConversionOptions): { [k: string]: any };

        /**
         * Converts this WorkerMessage to JSON.
         * @returns JSON object
         */
        toJSON(): { [k: string]: any };

        /**
         * Gets the type url for WorkerMessage
         * @param [prefix] Custom type url prefix, defaults to `"type.googleapis.com"`
         * @returns The type url
         */
        static getTypeUrl(prefix?: string): string;
    }

    namespace WorkerMessage {

        /** Properties of a WorkerMessage. */
        interface $Properties {

            /** WorkerMessage hello */
            hello?: (control.Hello.$Properties|null);

            /** WorkerMessage heartbeat */
            heartbeat?: (control.Heartbeat.$Properties|null);

            /** WorkerMessage draining */
            draining?: (control.Draining.$Properties|null);

            /** WorkerMessage output */
            output?: (control.Output.$Properties|null);

            /** WorkerMessage inputWanted */
            inputWanted?: (control.InputWanted.$Properties|null);

            /** WorkerMessage fileWanted */
            fileWanted?: (control.FileWanted.$Properties|null);

            /** WorkerMessage fileChanged */
            fileChanged?: (control.FileContent.$Properties|null);

            /** WorkerMessage telemetry */
            telemetry?: (control.Telemetry.$Properties|null);

            /** WorkerMessage inspection */
            inspection?: (control.Inspection.$Properties|null);

            /** WorkerMessage finished */
            finished?: (control.Finished.$Properties|null);

            /** WorkerMessage failed */
            failed?: (control.Failed.$Properties|null);

            /** WorkerMessage kind */
            kind?: ("hello"|"heartbeat"|"draining"|"output"|"inputWanted"|"fileWanted"|"fileChanged"|"telemetry"|"inspection"|"finished"|"failed");

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];
        }

        /** Narrowed shape of a WorkerMessage. */
        type $Shape = {
          hello?: control.Hello.$Shape|null;
          heartbeat?: control.Heartbeat.$Shape|null;
          draining?: control.Draining.$Shape|null;
          output?: control.Output.$Shape|null;
          inputWanted?: control.InputWanted.$Shape|null;
          fileWanted?: control.FileWanted.$Shape|null;
          fileChanged?: control.FileContent.$Shape|null;
          telemetry?: control.Telemetry.$Shape|null;
          inspection?: control.Inspection.$Shape|null;
          finished?: control.Finished.$Shape|null;
          failed?: control.Failed.$Shape|null;
          $unknowns?: Uint8Array[];
        } & (
          ({ kind?: undefined; hello?: null; heartbeat?: null; draining?: null; output?: null; inputWanted?: null; fileWanted?: null; fileChanged?: null; telemetry?: null; inspection?: null; finished?: null; failed?: null }|{ kind?: "hello"; hello: control.Hello.$Shape; heartbeat?: null; draining?: null; output?: null; inputWanted?: null; fileWanted?: null; fileChanged?: null; telemetry?: null; inspection?: null; finished?: null; failed?: null }|{ kind?: "heartbeat"; hello?: null; heartbeat: control.Heartbeat.$Shape; draining?: null; output?: null; inputWanted?: null; fileWanted?: null; fileChanged?: null; telemetry?: null; inspection?: null; finished?: null; failed?: null }|{ kind?: "draining"; hello?: null; heartbeat?: null; draining: control.Draining.$Shape; output?: null; inputWanted?: null; fileWanted?: null; fileChanged?: null; telemetry?: null; inspection?: null; finished?: null; failed?: null }|{ kind?: "output"; hello?: null; heartbeat?: null; draining?: null; output: control.Output.$Shape; inputWanted?: null; fileWanted?: null; fileChanged?: null; telemetry?: null; inspection?: null; finished?: null; failed?: null }|{ kind?: "inputWanted"; hello?: null; heartbeat?: null; draining?: null; output?: null; inputWanted: control.InputWanted.$Shape; fileWanted?: null; fileChanged?: null; telemetry?: null; inspection?: null; finished?: null; failed?: null }|{ kind?: "fileWanted"; hello?: null; heartbeat?: null; draining?: null; output?: null; inputWanted?: null; fileWanted: control.FileWanted.$Shape; fileChanged?: null; telemetry?: null; inspection?: null; finished?: null; failed?: null }|{ kind?: "fileChanged"; hello?: null; heartbeat?: null; draining?: null; output?: null; inputWanted?: null; fileWanted?: null; fileChanged: control.FileContent.$Shape; telemetry?: null; inspection?: null; finished?: null; failed?: null }|{ kind?: "telemetry"; hello?: null; heartbeat?: null; draining?: null; output?: null; inputWanted?: null; fileWanted?: null; fileChanged?: null; telemetry: control.Telemetry.$Shape; inspection?: null; finished?: null; failed?: null }|{ kind?: "inspection"; hello?: null; heartbeat?: null; draining?: null; output?: null; inputWanted?: null; fileWanted?: null; fileChanged?: null; telemetry?: null; inspection: control.Inspection.$Shape; finished?: null; failed?: null }|{ kind?: "finished"; hello?: null; heartbeat?: null; draining?: null; output?: null; inputWanted?: null; fileWanted?: null; fileChanged?: null; telemetry?: null; inspection?: null; finished: control.Finished.$Shape; failed?: null }|{ kind?: "failed"; hello?: null; heartbeat?: null; draining?: null; output?: null; inputWanted?: null; fileWanted?: null; fileChanged?: null; telemetry?: null; inspection?: null; finished?: null; failed: control.Failed.$Shape })
        );
    }

    /**
     * Properties of a ControllerMessage.
     * @deprecated Use control.ControllerMessage.$Properties instead.
     */
    interface IControllerMessage extends control.ControllerMessage.$Properties {
    }

    /** Represents a ControllerMessage. */
    class ControllerMessage {

        /** Reflection-backed declarations are not constructable. Use ControllerMessage.create(...) instead. */
        private constructor();

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];

        /** ControllerMessage welcome. */
        welcome: (control.Welcome|null);

        /** ControllerMessage heartbeat. */
        heartbeat: (control.Heartbeat|null);

        /** ControllerMessage start. */
        start: (control.Start|null);

        /** ControllerMessage stop. */
        stop: (control.Stop|null);

        /** ControllerMessage pause. */
        pause: (control.Pause|null);

        /** ControllerMessage input. */
        input: (control.Input|null);

        /** ControllerMessage file. */
        file: (control.FileContent|null);

        /** ControllerMessage inspect. */
        inspect: (control.Inspect|null);

        /** ControllerMessage probe. */
        probe: (control.Probe|null);

        /** ControllerMessage kind. */
        kind?: ("welcome"|"heartbeat"|"start"|"stop"|"pause"|"input"|"file"|"inspect"|"probe");

        /**
         * Creates a new ControllerMessage instance using the specified properties.
         * @param [properties] Properties to set
         * @returns ControllerMessage instance
         */
        static create(properties: control.ControllerMessage.$Shape): control.ControllerMessage & control.ControllerMessage.$Shape;
        static create(properties?: control.ControllerMessage.$Properties): control.ControllerMessage;

        /**
         * Encodes the specified ControllerMessage message. Does not implicitly {@link control.ControllerMessage.verify|verify} messages.
         * @param message ControllerMessage message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encode(message: control.ControllerMessage.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Encodes the specified ControllerMessage message, length delimited. Does not implicitly {@link control.ControllerMessage.verify|verify} messages.
         * @param message ControllerMessage message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encodeDelimited(message: control.ControllerMessage.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Decodes a ControllerMessage message from the specified reader or buffer.
         * @param reader Reader or buffer to decode from
         * @param [length] Message length if known beforehand
         * @returns {control.ControllerMessage & control.ControllerMessage.$Shape} ControllerMessage
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): control.ControllerMessage & control.ControllerMessage.$Shape;

        /**
         * Decodes a ControllerMessage message from the specified reader or buffer, length delimited.
         * @param reader Reader or buffer to decode from
         * @returns {control.ControllerMessage & control.ControllerMessage.$Shape} ControllerMessage
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decodeDelimited(reader: ($protobuf.Reader|Uint8Array)): control.ControllerMessage & control.ControllerMessage.$Shape;

        /**
         * Verifies a ControllerMessage message.
         * @param message Plain object to verify
         * @returns `null` if valid, otherwise the reason why it is not
         */
        static verify(message: { [k: string]: any }): (string|null);

        /**
         * Creates a ControllerMessage message from a plain object. Also converts values to their respective internal types.
         * @param object Plain object
         * @returns ControllerMessage
         */
        static fromObject(object: { [k: string]: any }): control.ControllerMessage;

        /**
         * Creates a plain object from a ControllerMessage message. Also converts values to other types if specified.
         * @param message ControllerMessage
         * @param [options] Conversion options
         * @returns Plain object
         */
        static toObject(message: control.ControllerMessage, options?: $protobuf.IConversionOptions): { [k: string]: any };

        /**
         * Converts this ControllerMessage to JSON.
         * @returns JSON object
         */
        toJSON(): { [k: string]: any };

        /**
         * Gets the type url for ControllerMessage
         * @param [prefix] Custom type url prefix, defaults to `"type.googleapis.com"`
         * @returns The type url
         */
        static getTypeUrl(prefix?: string): string;
    }

    namespace ControllerMessage {

        /** Properties of a ControllerMessage. */
        interface $Properties {

            /** ControllerMessage welcome */
            welcome?: (control.Welcome.$Properties|null);

            /** ControllerMessage heartbeat */
            heartbeat?: (control.Heartbeat.$Properties|null);

            /** ControllerMessage start */
            start?: (control.Start.$Properties|null);

            /** ControllerMessage stop */
            stop?: (control.Stop.$Properties|null);

            /** ControllerMessage pause */
            pause?: (control.Pause.$Properties|null);

            /** ControllerMessage input */
            input?: (control.Input.$Properties|null);

            /** ControllerMessage file */
            file?: (control.FileContent.$Properties|null);

            /** ControllerMessage inspect */
            inspect?: (control.Inspect.$Properties|null);

            /** ControllerMessage probe */
            probe?: (control.Probe.$Properties|null);

            /** ControllerMessage kind */
            kind?: ("welcome"|"heartbeat"|"start"|"stop"|"pause"|"input"|"file"|"inspect"|"probe");

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];
        }

        /** Narrowed shape of a ControllerMessage. */
        type $Shape = {
          welcome?: control.Welcome.$Shape|null;
          heartbeat?: control.Heartbeat.$Shape|null;
          start?: control.Start.$Shape|null;
          stop?: control.Stop.$Shape|null;
          pause?: control.Pause.$Shape|null;
          input?: control.Input.$Shape|null;
          file?: control.FileContent.$Shape|null;
          inspect?: control.Inspect.$Shape|null;
          probe?: control.Probe.$Shape|null;
          $unknowns?: Uint8Array[];
        } & (
          ({ kind?: undefined; welcome?: null; heartbeat?: null; start?: null; stop?: null; pause?: null; input?: null; file?: null; inspect?: null; probe?: null }|{ kind?: "welcome"; welcome: control.Welcome.$Shape; heartbeat?: null; start?: null; stop?: null; pause?: null; input?: null; file?: null; inspect?: null; probe?: null }|{ kind?: "heartbeat"; welcome?: null; heartbeat: control.Heartbeat.$Shape; start?: null; stop?: null; pause?: null; input?: null; file?: null; inspect?: null; probe?: null }|{ kind?: "start"; welcome?: null; heartbeat?: null; start: control.Start.$Shape; stop?: null; pause?: null; input?: null; file?: null; inspect?: null; probe?: null }|{ kind?: "stop"; welcome?: null; heartbeat?: null; start?: null; stop: control.Stop.$Shape; pause?: null; input?: null; file?: null; inspect?: null; probe?: null }|{ kind?: "pause"; welcome?: null; heartbeat?: null; start?: null; stop?: null; pause: control.Pause.$Shape; input?: null; file?: null; inspect?: null; probe?: null }|{ kind?: "input"; welcome?: null; heartbeat?: null; start?: null; stop?: null; pause?: null; input: control.Input.$Shape; file?: null; inspect?: null; probe?: null }|{ kind?: "file"; welcome?: null; heartbeat?: null; start?: null; stop?: null; pause?: null; input?: null; file: control.FileContent.$Shape; inspect?: null; probe?: null }|{ kind?: "inspect"; welcome?: null; heartbeat?: null; start?: null; stop?: null; pause?: null; input?: null; file?: null; inspect: control.Inspect.$Shape; probe?: null }|{ kind?: "probe"; welcome?: null; heartbeat?: null; start?: null; stop?: null; pause?: null; input?: null; file?: null; inspect?: null; probe: control.Probe.$Shape })
        );
    }

    /**
     * Properties of a Hello.
     * @deprecated Use control.Hello.$Properties instead.
     */
    interface IHello extends control.Hello.$Properties {
    }

    /** Represents a Hello. */
    class Hello {

        /** Reflection-backed declarations are not constructable. Use Hello.create(...) instead. */
        private constructor();

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];

        /** Hello release. */
        release: string;

        /** Hello name. */
        name: string;

        /** Hello linkHost. */
        linkHost: string;

        /** Hello linkPort. */
        linkPort: number;

        /** Hello capacity. */
        capacity: control.Capacity;

        /**
         * Creates a new Hello instance using the specified properties.
         * @param [properties] Properties to set
         * @returns Hello instance
         */
        static create(properties: control.Hello.$Shape): control.Hello & control.Hello.$Shape;
        static create(properties?: control.Hello.$Properties): control.Hello;

        /**
         * Encodes the specified Hello message. Does not implicitly {@link control.Hello.verify|verify} messages.
         * @param message Hello message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encode(message: control.Hello.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Encodes the specified Hello message, length delimited. Does not implicitly {@link control.Hello.verify|verify} messages.
         * @param message Hello message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encodeDelimited(message: control.Hello.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Decodes a Hello message from the specified reader or buffer.
         * @param reader Reader or buffer to decode from
         * @param [length] Message length if known beforehand
         * @returns {control.Hello & control.Hello.$Shape} Hello
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): control.Hello & control.Hello.$Shape;

        /**
         * Decodes a Hello message from the specified reader or buffer, length delimited.
         * @param reader Reader or buffer to decode from
         * @returns {control.Hello & control.Hello.$Shape} Hello
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decodeDelimited(reader: ($protobuf.Reader|Uint8Array)): control.Hello & control.Hello.$Shape;

        /**
         * Verifies a Hello message.
         * @param message Plain object to verify
         * @returns `null` if valid, otherwise the reason why it is not
         */
        static verify(message: { [k: string]: any }): (string|null);

        /**
         * Creates a Hello message from a plain object. Also converts values to their respective internal types.
         * @param object Plain object
         * @returns Hello
         */
        static fromObject(object: { [k: string]: any }): control.Hello;

        /**
         * Creates a plain object from a Hello message. Also converts values to other types if specified.
         * @param message Hello
         * @param [options] Conversion options
         * @returns Plain object
         */
        static toObject(message: control.Hello, options?: $protobuf.IConversionOptions): { [k: string]: any };

        /**
         * Converts this Hello to JSON.
         * @returns JSON object
         */
        toJSON(): { [k: string]: any };

        /**
         * Gets the type url for Hello
         * @param [prefix] Custom type url prefix, defaults to `"type.googleapis.com"`
         * @returns The type url
         */
        static getTypeUrl(prefix?: string): string;
    }

    namespace Hello {

        /** Properties of a Hello. */
        interface $Properties {

            /** Hello release */
            release?: string;

            /** Hello name */
            name?: string;

            /** Hello linkHost */
            linkHost?: string;

            /** Hello linkPort */
            linkPort?: number;

            /** Hello capacity */
            capacity?: control.Capacity.$Properties;

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];
        }

        /** Shape of a Hello. */
        type $Shape = control.Hello.$Properties;
    }

    /**
     * Properties of a Capacity.
     * @deprecated Use control.Capacity.$Properties instead.
     */
    interface ICapacity extends control.Capacity.$Properties {
    }

    /** Represents a Capacity. */
    class Capacity {

        /** Reflection-backed declarations are not constructable. Use Capacity.create(...) instead. */
        private constructor();

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];

        /** Capacity nodes. */
        nodes: number;

        /** Capacity memoryBytes. */
        memoryBytes: number;

        /** Capacity slots. */
        slots: number;

        /**
         * Creates a new Capacity instance using the specified properties.
         * @param [properties] Properties to set
         * @returns Capacity instance
         */
        static create(properties: control.Capacity.$Shape): control.Capacity & control.Capacity.$Shape;
        static create(properties?: control.Capacity.$Properties): control.Capacity;

        /**
         * Encodes the specified Capacity message. Does not implicitly {@link control.Capacity.verify|verify} messages.
         * @param message Capacity message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encode(message: control.Capacity.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Encodes the specified Capacity message, length delimited. Does not implicitly {@link control.Capacity.verify|verify} messages.
         * @param message Capacity message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encodeDelimited(message: control.Capacity.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Decodes a Capacity message from the specified reader or buffer.
         * @param reader Reader or buffer to decode from
         * @param [length] Message length if known beforehand
         * @returns {control.Capacity & control.Capacity.$Shape} Capacity
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): control.Capacity & control.Capacity.$Shape;

        /**
         * Decodes a Capacity message from the specified reader or buffer, length delimited.
         * @param reader Reader or buffer to decode from
         * @returns {control.Capacity & control.Capacity.$Shape} Capacity
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decodeDelimited(reader: ($protobuf.Reader|Uint8Array)): control.Capacity & control.Capacity.$Shape;

        /**
         * Verifies a Capacity message.
         * @param message Plain object to verify
         * @returns `null` if valid, otherwise the reason why it is not
         */
        static verify(message: { [k: string]: any }): (string|null);

        /**
         * Creates a Capacity message from a plain object. Also converts values to their respective internal types.
         * @param object Plain object
         * @returns Capacity
         */
        static fromObject(object: { [k: string]: any }): control.Capacity;

        /**
         * Creates a plain object from a Capacity message. Also converts values to other types if specified.
         * @param message Capacity
         * @param [options] Conversion options
         * @returns Plain object
         */
        static toObject(message: control.Capacity, options?: $protobuf.IConversionOptions): { [k: string]: any };

        /**
         * Converts this Capacity to JSON.
         * @returns JSON object
         */
        toJSON(): { [k: string]: any };

        /**
         * Gets the type url for Capacity
         * @param [prefix] Custom type url prefix, defaults to `"type.googleapis.com"`
         * @returns The type url
         */
        static getTypeUrl(prefix?: string): string;
    }

    namespace Capacity {

        /** Properties of a Capacity. */
        interface $Properties {

            /** Capacity nodes */
            nodes?: number;

            /** Capacity memoryBytes */
            memoryBytes?: number;

            /** Capacity slots */
            slots?: number;

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];
        }

        /** Shape of a Capacity. */
        type $Shape = control.Capacity.$Properties;
    }

    /**
     * Properties of a Welcome.
     * @deprecated Use control.Welcome.$Properties instead.
     */
    interface IWelcome extends control.Welcome.$Properties {
    }

    /** Represents a Welcome. */
    class Welcome {

        /** Reflection-backed declarations are not constructable. Use Welcome.create(...) instead. */
        private constructor();

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];

        /** Welcome workerId. */
        workerId: string;

        /** Welcome heartbeatMs. */
        heartbeatMs: number;

        /** Welcome silentBeats. */
        silentBeats: number;

        /**
         * Creates a new Welcome instance using the specified properties.
         * @param [properties] Properties to set
         * @returns Welcome instance
         */
        static create(properties: control.Welcome.$Shape): control.Welcome & control.Welcome.$Shape;
        static create(properties?: control.Welcome.$Properties): control.Welcome;

        /**
         * Encodes the specified Welcome message. Does not implicitly {@link control.Welcome.verify|verify} messages.
         * @param message Welcome message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encode(message: control.Welcome.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Encodes the specified Welcome message, length delimited. Does not implicitly {@link control.Welcome.verify|verify} messages.
         * @param message Welcome message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encodeDelimited(message: control.Welcome.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Decodes a Welcome message from the specified reader or buffer.
         * @param reader Reader or buffer to decode from
         * @param [length] Message length if known beforehand
         * @returns {control.Welcome & control.Welcome.$Shape} Welcome
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): control.Welcome & control.Welcome.$Shape;

        /**
         * Decodes a Welcome message from the specified reader or buffer, length delimited.
         * @param reader Reader or buffer to decode from
         * @returns {control.Welcome & control.Welcome.$Shape} Welcome
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decodeDelimited(reader: ($protobuf.Reader|Uint8Array)): control.Welcome & control.Welcome.$Shape;

        /**
         * Verifies a Welcome message.
         * @param message Plain object to verify
         * @returns `null` if valid, otherwise the reason why it is not
         */
        static verify(message: { [k: string]: any }): (string|null);

        /**
         * Creates a Welcome message from a plain object. Also converts values to their respective internal types.
         * @param object Plain object
         * @returns Welcome
         */
        static fromObject(object: { [k: string]: any }): control.Welcome;

        /**
         * Creates a plain object from a Welcome message. Also converts values to other types if specified.
         * @param message Welcome
         * @param [options] Conversion options
         * @returns Plain object
         */
        static toObject(message: control.Welcome, options?: $protobuf.IConversionOptions): { [k: string]: any };

        /**
         * Converts this Welcome to JSON.
         * @returns JSON object
         */
        toJSON(): { [k: string]: any };

        /**
         * Gets the type url for Welcome
         * @param [prefix] Custom type url prefix, defaults to `"type.googleapis.com"`
         * @returns The type url
         */
        static getTypeUrl(prefix?: string): string;
    }

    namespace Welcome {

        /** Properties of a Welcome. */
        interface $Properties {

            /** Welcome workerId */
            workerId?: string;

            /** Welcome heartbeatMs */
            heartbeatMs?: number;

            /** Welcome silentBeats */
            silentBeats?: number;

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];
        }

        /** Shape of a Welcome. */
        type $Shape = control.Welcome.$Properties;
    }

    /**
     * Properties of a Heartbeat.
     * @deprecated Use control.Heartbeat.$Properties instead.
     */
    interface IHeartbeat extends control.Heartbeat.$Properties {
    }

    /** Represents a Heartbeat. */
    class Heartbeat {

        /** Reflection-backed declarations are not constructable. Use Heartbeat.create(...) instead. */
        private constructor();

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];

        /** Heartbeat residentBytes. */
        residentBytes: number;

        /**
         * Creates a new Heartbeat instance using the specified properties.
         * @param [properties] Properties to set
         * @returns Heartbeat instance
         */
        static create(properties: control.Heartbeat.$Shape): control.Heartbeat & control.Heartbeat.$Shape;
        static create(properties?: control.Heartbeat.$Properties): control.Heartbeat;

        /**
         * Encodes the specified Heartbeat message. Does not implicitly {@link control.Heartbeat.verify|verify} messages.
         * @param message Heartbeat message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encode(message: control.Heartbeat.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Encodes the specified Heartbeat message, length delimited. Does not implicitly {@link control.Heartbeat.verify|verify} messages.
         * @param message Heartbeat message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encodeDelimited(message: control.Heartbeat.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Decodes a Heartbeat message from the specified reader or buffer.
         * @param reader Reader or buffer to decode from
         * @param [length] Message length if known beforehand
         * @returns {control.Heartbeat & control.Heartbeat.$Shape} Heartbeat
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): control.Heartbeat & control.Heartbeat.$Shape;

        /**
         * Decodes a Heartbeat message from the specified reader or buffer, length delimited.
         * @param reader Reader or buffer to decode from
         * @returns {control.Heartbeat & control.Heartbeat.$Shape} Heartbeat
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decodeDelimited(reader: ($protobuf.Reader|Uint8Array)): control.Heartbeat & control.Heartbeat.$Shape;

        /**
         * Verifies a Heartbeat message.
         * @param message Plain object to verify
         * @returns `null` if valid, otherwise the reason why it is not
         */
        static verify(message: { [k: string]: any }): (string|null);

        /**
         * Creates a Heartbeat message from a plain object. Also converts values to their respective internal types.
         * @param object Plain object
         * @returns Heartbeat
         */
        static fromObject(object: { [k: string]: any }): control.Heartbeat;

        /**
         * Creates a plain object from a Heartbeat message. Also converts values to other types if specified.
         * @param message Heartbeat
         * @param [options] Conversion options
         * @returns Plain object
         */
        static toObject(message: control.Heartbeat, options?: $protobuf.IConversionOptions): { [k: string]: any };

        /**
         * Converts this Heartbeat to JSON.
         * @returns JSON object
         */
        toJSON(): { [k: string]: any };

        /**
         * Gets the type url for Heartbeat
         * @param [prefix] Custom type url prefix, defaults to `"type.googleapis.com"`
         * @returns The type url
         */
        static getTypeUrl(prefix?: string): string;
    }

    namespace Heartbeat {

        /** Properties of a Heartbeat. */
        interface $Properties {

            /** Heartbeat residentBytes */
            residentBytes?: number;

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];
        }

        /** Shape of a Heartbeat. */
        type $Shape = control.Heartbeat.$Properties;
    }

    /**
     * Properties of a Draining.
     * @deprecated Use control.Draining.$Properties instead.
     */
    interface IDraining extends control.Draining.$Properties {
    }

    /** Represents a Draining. */
    class Draining {

        /** Reflection-backed declarations are not constructable. Use Draining.create(...) instead. */
        private constructor();

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];

        /**
         * Creates a new Draining instance using the specified properties.
         * @param [properties] Properties to set
         * @returns Draining instance
         */
        static create(properties: control.Draining.$Shape): control.Draining & control.Draining.$Shape;
        static create(properties?: control.Draining.$Properties): control.Draining;

        /**
         * Encodes the specified Draining message. Does not implicitly {@link control.Draining.verify|verify} messages.
         * @param message Draining message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encode(message: control.Draining.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Encodes the specified Draining message, length delimited. Does not implicitly {@link control.Draining.verify|verify} messages.
         * @param message Draining message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encodeDelimited(message: control.Draining.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Decodes a Draining message from the specified reader or buffer.
         * @param reader Reader or buffer to decode from
         * @param [length] Message length if known beforehand
         * @returns {control.Draining & control.Draining.$Shape} Draining
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): control.Draining & control.Draining.$Shape;

        /**
         * Decodes a Draining message from the specified reader or buffer, length delimited.
         * @param reader Reader or buffer to decode from
         * @returns {control.Draining & control.Draining.$Shape} Draining
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decodeDelimited(reader: ($protobuf.Reader|Uint8Array)): control.Draining & control.Draining.$Shape;

        /**
         * Verifies a Draining message.
         * @param message Plain object to verify
         * @returns `null` if valid, otherwise the reason why it is not
         */
        static verify(message: { [k: string]: any }): (string|null);

        /**
         * Creates a Draining message from a plain object. Also converts values to their respective internal types.
         * @param object Plain object
         * @returns Draining
         */
        static fromObject(object: { [k: string]: any }): control.Draining;

        /**
         * Creates a plain object from a Draining message. Also converts values to other types if specified.
         * @param message Draining
         * @param [options] Conversion options
         * @returns Plain object
         */
        static toObject(message: control.Draining, options?: $protobuf.IConversionOptions): { [k: string]: any };

        /**
         * Converts this Draining to JSON.
         * @returns JSON object
         */
        toJSON(): { [k: string]: any };

        /**
         * Gets the type url for Draining
         * @param [prefix] Custom type url prefix, defaults to `"type.googleapis.com"`
         * @returns The type url
         */
        static getTypeUrl(prefix?: string): string;
    }

    namespace Draining {

        /** Properties of a Draining. */
        interface $Properties {

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];
        }

        /** Shape of a Draining. */
        type $Shape = control.Draining.$Properties;
    }

    /**
     * Properties of a Start.
     * @deprecated Use control.Start.$Properties instead.
     */
    interface IStart extends control.Start.$Properties {
    }

    /** Represents a Start. */
    class Start {

        /** Reflection-backed declarations are not constructable. Use Start.create(...) instead. */
        private constructor();

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];

        /** Start runId. */
        runId: string;

        /** Start jobId. */
        jobId: string;

        /** Start planJson. */
        planJson: string;

        /** Start partition. */
        partition: number;

        /** Start peerUrls. */
        peerUrls: string[];

        /** Start host. */
        host: control.Host;

        /** Start trace. */
        trace: boolean;

        /** Start profile. */
        profile: string;

        /**
         * Creates a new Start instance using the specified properties.
         * @param [properties] Properties to set
         * @returns Start instance
         */
        static create(properties: control.Start.$Shape): control.Start & control.Start.$Shape;
        static create(properties?: control.Start.$Properties): control.Start;

        /**
         * Encodes the specified Start message. Does not implicitly {@link control.Start.verify|verify} messages.
         * @param message Start message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encode(message: control.Start.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Encodes the specified Start message, length delimited. Does not implicitly {@link control.Start.verify|verify} messages.
         * @param message Start message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encodeDelimited(message: control.Start.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Decodes a Start message from the specified reader or buffer.
         * @param reader Reader or buffer to decode from
         * @param [length] Message length if known beforehand
         * @returns {control.Start & control.Start.$Shape} Start
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): control.Start & control.Start.$Shape;

        /**
         * Decodes a Start message from the specified reader or buffer, length delimited.
         * @param reader Reader or buffer to decode from
         * @returns {control.Start & control.Start.$Shape} Start
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decodeDelimited(reader: ($protobuf.Reader|Uint8Array)): control.Start & control.Start.$Shape;

        /**
         * Verifies a Start message.
         * @param message Plain object to verify
         * @returns `null` if valid, otherwise the reason why it is not
         */
        static verify(message: { [k: string]: any }): (string|null);

        /**
         * Creates a Start message from a plain object. Also converts values to their respective internal types.
         * @param object Plain object
         * @returns Start
         */
        static fromObject(object: { [k: string]: any }): control.Start;

        /**
         * Creates a plain object from a Start message. Also converts values to other types if specified.
         * @param message Start
         * @param [options] Conversion options
         * @returns Plain object
         */
        static toObject(message: control.Start, options?: $protobuf.IConversionOptions): { [k: string]: any };

        /**
         * Converts this Start to JSON.
         * @returns JSON object
         */
        toJSON(): { [k: string]: any };

        /**
         * Gets the type url for Start
         * @param [prefix] Custom type url prefix, defaults to `"type.googleapis.com"`
         * @returns The type url
         */
        static getTypeUrl(prefix?: string): string;
    }

    namespace Start {

        /** Properties of a Start. */
        interface $Properties {

            /** Start runId */
            runId?: string;

            /** Start jobId */
            jobId?: string;

            /** Start planJson */
            planJson?: string;

            /** Start partition */
            partition?: number;

            /** Start peerUrls */
            peerUrls?: string[];

            /** Start host */
            host?: control.Host.$Properties;

            /** Start trace */
            trace?: boolean;

            /** Start profile */
            profile?: string;

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];
        }

        /** Shape of a Start. */
        type $Shape = control.Start.$Properties;
    }

    /**
     * Properties of a Host.
     * @deprecated Use control.Host.$Properties instead.
     */
    interface IHost extends control.Host.$Properties {
    }

    /** Represents a Host. */
    class Host {

        /** Reflection-backed declarations are not constructable. Use Host.create(...) instead. */
        private constructor();

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];

        /** Host boot. */
        boot: Uint8Array;

        /** Host programName. */
        programName: string;

        /** Host args. */
        args: string[];

        /** Host environment. */
        environment: control.Variable[];

        /** Host files. */
        files: control.FileContent[];

        /** Host terminal. */
        terminal: boolean;

        /** Host fetchFiles. */
        fetchFiles: boolean;

        /** Host maxOutputBytes. */
        maxOutputBytes: number;

        /** Host maxFileBytes. */
        maxFileBytes: number;

        /**
         * Creates a new Host instance using the specified properties.
         * @param [properties] Properties to set
         * @returns Host instance
         */
        static create(properties: control.Host.$Shape): control.Host & control.Host.$Shape;
        static create(properties?: control.Host.$Properties): control.Host;

        /**
         * Encodes the specified Host message. Does not implicitly {@link control.Host.verify|verify} messages.
         * @param message Host message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encode(message: control.Host.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Encodes the specified Host message, length delimited. Does not implicitly {@link control.Host.verify|verify} messages.
         * @param message Host message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encodeDelimited(message: control.Host.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Decodes a Host message from the specified reader or buffer.
         * @param reader Reader or buffer to decode from
         * @param [length] Message length if known beforehand
         * @returns {control.Host & control.Host.$Shape} Host
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): control.Host & control.Host.$Shape;

        /**
         * Decodes a Host message from the specified reader or buffer, length delimited.
         * @param reader Reader or buffer to decode from
         * @returns {control.Host & control.Host.$Shape} Host
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decodeDelimited(reader: ($protobuf.Reader|Uint8Array)): control.Host & control.Host.$Shape;

        /**
         * Verifies a Host message.
         * @param message Plain object to verify
         * @returns `null` if valid, otherwise the reason why it is not
         */
        static verify(message: { [k: string]: any }): (string|null);

        /**
         * Creates a Host message from a plain object. Also converts values to their respective internal types.
         * @param object Plain object
         * @returns Host
         */
        static fromObject(object: { [k: string]: any }): control.Host;

        /**
         * Creates a plain object from a Host message. Also converts values to other types if specified.
         * @param message Host
         * @param [options] Conversion options
         * @returns Plain object
         */
        static toObject(message: control.Host, options?: $protobuf.IConversionOptions): { [k: string]: any };

        /**
         * Converts this Host to JSON.
         * @returns JSON object
         */
        toJSON(): { [k: string]: any };

        /**
         * Gets the type url for Host
         * @param [prefix] Custom type url prefix, defaults to `"type.googleapis.com"`
         * @returns The type url
         */
        static getTypeUrl(prefix?: string): string;
    }

    namespace Host {

        /** Properties of a Host. */
        interface $Properties {

            /** Host boot */
            boot?: Uint8Array;

            /** Host programName */
            programName?: string;

            /** Host args */
            args?: string[];

            /** Host environment */
            environment?: control.Variable.$Properties[];

            /** Host files */
            files?: control.FileContent.$Properties[];

            /** Host terminal */
            terminal?: boolean;

            /** Host fetchFiles */
            fetchFiles?: boolean;

            /** Host maxOutputBytes */
            maxOutputBytes?: number;

            /** Host maxFileBytes */
            maxFileBytes?: number;

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];
        }

        /** Shape of a Host. */
        type $Shape = control.Host.$Properties;
    }

    /**
     * Properties of a Variable.
     * @deprecated Use control.Variable.$Properties instead.
     */
    interface IVariable extends control.Variable.$Properties {
    }

    /** Represents a Variable. */
    class Variable {

        /** Reflection-backed declarations are not constructable. Use Variable.create(...) instead. */
        private constructor();

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];

        /** Variable name. */
        name: string;

        /** Variable value. */
        value: string;

        /**
         * Creates a new Variable instance using the specified properties.
         * @param [properties] Properties to set
         * @returns Variable instance
         */
        static create(properties: control.Variable.$Shape): control.Variable & control.Variable.$Shape;
        static create(properties?: control.Variable.$Properties): control.Variable;

        /**
         * Encodes the specified Variable message. Does not implicitly {@link control.Variable.verify|verify} messages.
         * @param message Variable message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encode(message: control.Variable.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Encodes the specified Variable message, length delimited. Does not implicitly {@link control.Variable.verify|verify} messages.
         * @param message Variable message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encodeDelimited(message: control.Variable.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Decodes a Variable message from the specified reader or buffer.
         * @param reader Reader or buffer to decode from
         * @param [length] Message length if known beforehand
         * @returns {control.Variable & control.Variable.$Shape} Variable
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): control.Variable & control.Variable.$Shape;

        /**
         * Decodes a Variable message from the specified reader or buffer, length delimited.
         * @param reader Reader or buffer to decode from
         * @returns {control.Variable & control.Variable.$Shape} Variable
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decodeDelimited(reader: ($protobuf.Reader|Uint8Array)): control.Variable & control.Variable.$Shape;

        /**
         * Verifies a Variable message.
         * @param message Plain object to verify
         * @returns `null` if valid, otherwise the reason why it is not
         */
        static verify(message: { [k: string]: any }): (string|null);

        /**
         * Creates a Variable message from a plain object. Also converts values to their respective internal types.
         * @param object Plain object
         * @returns Variable
         */
        static fromObject(object: { [k: string]: any }): control.Variable;

        /**
         * Creates a plain object from a Variable message. Also converts values to other types if specified.
         * @param message Variable
         * @param [options] Conversion options
         * @returns Plain object
         */
        static toObject(message: control.Variable, options?: $protobuf.IConversionOptions): { [k: string]: any };

        /**
         * Converts this Variable to JSON.
         * @returns JSON object
         */
        toJSON(): { [k: string]: any };

        /**
         * Gets the type url for Variable
         * @param [prefix] Custom type url prefix, defaults to `"type.googleapis.com"`
         * @returns The type url
         */
        static getTypeUrl(prefix?: string): string;
    }

    namespace Variable {

        /** Properties of a Variable. */
        interface $Properties {

            /** Variable name */
            name?: string;

            /** Variable value */
            value?: string;

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];
        }

        /** Shape of a Variable. */
        type $Shape = control.Variable.$Properties;
    }

    /**
     * Properties of a Stop.
     * @deprecated Use control.Stop.$Properties instead.
     */
    interface IStop extends control.Stop.$Properties {
    }

    /** Represents a Stop. */
    class Stop {

        /** Reflection-backed declarations are not constructable. Use Stop.create(...) instead. */
        private constructor();

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];

        /** Stop runId. */
        runId: string;

        /** Stop exitCode. */
        exitCode: number;

        /** Stop message. */
        message: string;

        /**
         * Creates a new Stop instance using the specified properties.
         * @param [properties] Properties to set
         * @returns Stop instance
         */
        static create(properties: control.Stop.$Shape): control.Stop & control.Stop.$Shape;
        static create(properties?: control.Stop.$Properties): control.Stop;

        /**
         * Encodes the specified Stop message. Does not implicitly {@link control.Stop.verify|verify} messages.
         * @param message Stop message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encode(message: control.Stop.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Encodes the specified Stop message, length delimited. Does not implicitly {@link control.Stop.verify|verify} messages.
         * @param message Stop message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encodeDelimited(message: control.Stop.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Decodes a Stop message from the specified reader or buffer.
         * @param reader Reader or buffer to decode from
         * @param [length] Message length if known beforehand
         * @returns {control.Stop & control.Stop.$Shape} Stop
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): control.Stop & control.Stop.$Shape;

        /**
         * Decodes a Stop message from the specified reader or buffer, length delimited.
         * @param reader Reader or buffer to decode from
         * @returns {control.Stop & control.Stop.$Shape} Stop
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decodeDelimited(reader: ($protobuf.Reader|Uint8Array)): control.Stop & control.Stop.$Shape;

        /**
         * Verifies a Stop message.
         * @param message Plain object to verify
         * @returns `null` if valid, otherwise the reason why it is not
         */
        static verify(message: { [k: string]: any }): (string|null);

        /**
         * Creates a Stop message from a plain object. Also converts values to their respective internal types.
         * @param object Plain object
         * @returns Stop
         */
        static fromObject(object: { [k: string]: any }): control.Stop;

        /**
         * Creates a plain object from a Stop message. Also converts values to other types if specified.
         * @param message Stop
         * @param [options] Conversion options
         * @returns Plain object
         */
        static toObject(message: control.Stop, options?: $protobuf.IConversionOptions): { [k: string]: any };

        /**
         * Converts this Stop to JSON.
         * @returns JSON object
         */
        toJSON(): { [k: string]: any };

        /**
         * Gets the type url for Stop
         * @param [prefix] Custom type url prefix, defaults to `"type.googleapis.com"`
         * @returns The type url
         */
        static getTypeUrl(prefix?: string): string;
    }

    namespace Stop {

        /** Properties of a Stop. */
        interface $Properties {

            /** Stop runId */
            runId?: string;

            /** Stop exitCode */
            exitCode?: number;

            /** Stop message */
            message?: string;

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];
        }

        /** Shape of a Stop. */
        type $Shape = control.Stop.$Properties;
    }

    /**
     * Properties of a Pause.
     * @deprecated Use control.Pause.$Properties instead.
     */
    interface IPause extends control.Pause.$Properties {
    }

    /** Represents a Pause. */
    class Pause {

        /** Reflection-backed declarations are not constructable. Use Pause.create(...) instead. */
        private constructor();

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];

        /** Pause runId. */
        runId: string;

        /** Pause paused. */
        paused: boolean;

        /**
         * Creates a new Pause instance using the specified properties.
         * @param [properties] Properties to set
         * @returns Pause instance
         */
        static create(properties: control.Pause.$Shape): control.Pause & control.Pause.$Shape;
        static create(properties?: control.Pause.$Properties): control.Pause;

        /**
         * Encodes the specified Pause message. Does not implicitly {@link control.Pause.verify|verify} messages.
         * @param message Pause message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encode(message: control.Pause.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Encodes the specified Pause message, length delimited. Does not implicitly {@link control.Pause.verify|verify} messages.
         * @param message Pause message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encodeDelimited(message: control.Pause.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Decodes a Pause message from the specified reader or buffer.
         * @param reader Reader or buffer to decode from
         * @param [length] Message length if known beforehand
         * @returns {control.Pause & control.Pause.$Shape} Pause
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): control.Pause & control.Pause.$Shape;

        /**
         * Decodes a Pause message from the specified reader or buffer, length delimited.
         * @param reader Reader or buffer to decode from
         * @returns {control.Pause & control.Pause.$Shape} Pause
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decodeDelimited(reader: ($protobuf.Reader|Uint8Array)): control.Pause & control.Pause.$Shape;

        /**
         * Verifies a Pause message.
         * @param message Plain object to verify
         * @returns `null` if valid, otherwise the reason why it is not
         */
        static verify(message: { [k: string]: any }): (string|null);

        /**
         * Creates a Pause message from a plain object. Also converts values to their respective internal types.
         * @param object Plain object
         * @returns Pause
         */
        static fromObject(object: { [k: string]: any }): control.Pause;

        /**
         * Creates a plain object from a Pause message. Also converts values to other types if specified.
         * @param message Pause
         * @param [options] Conversion options
         * @returns Plain object
         */
        static toObject(message: control.Pause, options?: $protobuf.IConversionOptions): { [k: string]: any };

        /**
         * Converts this Pause to JSON.
         * @returns JSON object
         */
        toJSON(): { [k: string]: any };

        /**
         * Gets the type url for Pause
         * @param [prefix] Custom type url prefix, defaults to `"type.googleapis.com"`
         * @returns The type url
         */
        static getTypeUrl(prefix?: string): string;
    }

    namespace Pause {

        /** Properties of a Pause. */
        interface $Properties {

            /** Pause runId */
            runId?: string;

            /** Pause paused */
            paused?: boolean;

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];
        }

        /** Shape of a Pause. */
        type $Shape = control.Pause.$Properties;
    }

    /**
     * Properties of an Output.
     * @deprecated Use control.Output.$Properties instead.
     */
    interface IOutput extends control.Output.$Properties {
    }

    /** Represents an Output. */
    class Output {

        /** Reflection-backed declarations are not constructable. Use Output.create(...) instead. */
        private constructor();

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];

        /** Output runId. */
        runId: string;

        /** Output standardError. */
        standardError: boolean;

        /** Output data. */
        data: Uint8Array;

        /**
         * Creates a new Output instance using the specified properties.
         * @param [properties] Properties to set
         * @returns Output instance
         */
        static create(properties: control.Output.$Shape): control.Output & control.Output.$Shape;
        static create(properties?: control.Output.$Properties): control.Output;

        /**
         * Encodes the specified Output message. Does not implicitly {@link control.Output.verify|verify} messages.
         * @param message Output message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encode(message: control.Output.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Encodes the specified Output message, length delimited. Does not implicitly {@link control.Output.verify|verify} messages.
         * @param message Output message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encodeDelimited(message: control.Output.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Decodes an Output message from the specified reader or buffer.
         * @param reader Reader or buffer to decode from
         * @param [length] Message length if known beforehand
         * @returns {control.Output & control.Output.$Shape} Output
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): control.Output & control.Output.$Shape;

        /**
         * Decodes an Output message from the specified reader or buffer, length delimited.
         * @param reader Reader or buffer to decode from
         * @returns {control.Output & control.Output.$Shape} Output
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decodeDelimited(reader: ($protobuf.Reader|Uint8Array)): control.Output & control.Output.$Shape;

        /**
         * Verifies an Output message.
         * @param message Plain object to verify
         * @returns `null` if valid, otherwise the reason why it is not
         */
        static verify(message: { [k: string]: any }): (string|null);

        /**
         * Creates an Output message from a plain object. Also converts values to their respective internal types.
         * @param object Plain object
         * @returns Output
         */
        static fromObject(object: { [k: string]: any }): control.Output;

        /**
         * Creates a plain object from an Output message. Also converts values to other types if specified.
         * @param message Output
         * @param [options] Conversion options
         * @returns Plain object
         */
        static toObject(message: control.Output, options?: $protobuf.IConversionOptions): { [k: string]: any };

        /**
         * Converts this Output to JSON.
         * @returns JSON object
         */
        toJSON(): { [k: string]: any };

        /**
         * Gets the type url for Output
         * @param [prefix] Custom type url prefix, defaults to `"type.googleapis.com"`
         * @returns The type url
         */
        static getTypeUrl(prefix?: string): string;
    }

    namespace Output {

        /** Properties of an Output. */
        interface $Properties {

            /** Output runId */
            runId?: string;

            /** Output standardError */
            standardError?: boolean;

            /** Output data */
            data?: Uint8Array;

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];
        }

        /** Shape of an Output. */
        type $Shape = control.Output.$Properties;
    }

    /**
     * Properties of an InputWanted.
     * @deprecated Use control.InputWanted.$Properties instead.
     */
    interface IInputWanted extends control.InputWanted.$Properties {
    }

    /** Represents an InputWanted. */
    class InputWanted {

        /** Reflection-backed declarations are not constructable. Use InputWanted.create(...) instead. */
        private constructor();

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];

        /** InputWanted runId. */
        runId: string;

        /** InputWanted offset. */
        offset: number;

        /** InputWanted byKey. */
        byKey: boolean;

        /**
         * Creates a new InputWanted instance using the specified properties.
         * @param [properties] Properties to set
         * @returns InputWanted instance
         */
        static create(properties: control.InputWanted.$Shape): control.InputWanted & control.InputWanted.$Shape;
        static create(properties?: control.InputWanted.$Properties): control.InputWanted;

        /**
         * Encodes the specified InputWanted message. Does not implicitly {@link control.InputWanted.verify|verify} messages.
         * @param message InputWanted message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encode(message: control.InputWanted.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Encodes the specified InputWanted message, length delimited. Does not implicitly {@link control.InputWanted.verify|verify} messages.
         * @param message InputWanted message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encodeDelimited(message: control.InputWanted.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Decodes an InputWanted message from the specified reader or buffer.
         * @param reader Reader or buffer to decode from
         * @param [length] Message length if known beforehand
         * @returns {control.InputWanted & control.InputWanted.$Shape} InputWanted
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): control.InputWanted & control.InputWanted.$Shape;

        /**
         * Decodes an InputWanted message from the specified reader or buffer, length delimited.
         * @param reader Reader or buffer to decode from
         * @returns {control.InputWanted & control.InputWanted.$Shape} InputWanted
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decodeDelimited(reader: ($protobuf.Reader|Uint8Array)): control.InputWanted & control.InputWanted.$Shape;

        /**
         * Verifies an InputWanted message.
         * @param message Plain object to verify
         * @returns `null` if valid, otherwise the reason why it is not
         */
        static verify(message: { [k: string]: any }): (string|null);

        /**
         * Creates an InputWanted message from a plain object. Also converts values to their respective internal types.
         * @param object Plain object
         * @returns InputWanted
         */
        static fromObject(object: { [k: string]: any }): control.InputWanted;

        /**
         * Creates a plain object from an InputWanted message. Also converts values to other types if specified.
         * @param message InputWanted
         * @param [options] Conversion options
         * @returns Plain object
         */
        static toObject(message: control.InputWanted, options?: $protobuf.IConversionOptions): { [k: string]: any };

        /**
         * Converts this InputWanted to JSON.
         * @returns JSON object
         */
        toJSON(): { [k: string]: any };

        /**
         * Gets the type url for InputWanted
         * @param [prefix] Custom type url prefix, defaults to `"type.googleapis.com"`
         * @returns The type url
         */
        static getTypeUrl(prefix?: string): string;
    }

    namespace InputWanted {

        /** Properties of an InputWanted. */
        interface $Properties {

            /** InputWanted runId */
            runId?: string;

            /** InputWanted offset */
            offset?: number;

            /** InputWanted byKey */
            byKey?: boolean;

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];
        }

        /** Shape of an InputWanted. */
        type $Shape = control.InputWanted.$Properties;
    }

    /**
     * Properties of an Input.
     * @deprecated Use control.Input.$Properties instead.
     */
    interface IInput extends control.Input.$Properties {
    }

    /** Represents an Input. */
    class Input {

        /** Reflection-backed declarations are not constructable. Use Input.create(...) instead. */
        private constructor();

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];

        /** Input runId. */
        runId: string;

        /** Input data. */
        data: Uint8Array;

        /** Input end. */
        end: boolean;

        /**
         * Creates a new Input instance using the specified properties.
         * @param [properties] Properties to set
         * @returns Input instance
         */
        static create(properties: control.Input.$Shape): control.Input & control.Input.$Shape;
        static create(properties?: control.Input.$Properties): control.Input;

        /**
         * Encodes the specified Input message. Does not implicitly {@link control.Input.verify|verify} messages.
         * @param message Input message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encode(message: control.Input.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Encodes the specified Input message, length delimited. Does not implicitly {@link control.Input.verify|verify} messages.
         * @param message Input message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encodeDelimited(message: control.Input.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Decodes an Input message from the specified reader or buffer.
         * @param reader Reader or buffer to decode from
         * @param [length] Message length if known beforehand
         * @returns {control.Input & control.Input.$Shape} Input
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): control.Input & control.Input.$Shape;

        /**
         * Decodes an Input message from the specified reader or buffer, length delimited.
         * @param reader Reader or buffer to decode from
         * @returns {control.Input & control.Input.$Shape} Input
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decodeDelimited(reader: ($protobuf.Reader|Uint8Array)): control.Input & control.Input.$Shape;

        /**
         * Verifies an Input message.
         * @param message Plain object to verify
         * @returns `null` if valid, otherwise the reason why it is not
         */
        static verify(message: { [k: string]: any }): (string|null);

        /**
         * Creates an Input message from a plain object. Also converts values to their respective internal types.
         * @param object Plain object
         * @returns Input
         */
        static fromObject(object: { [k: string]: any }): control.Input;

        /**
         * Creates a plain object from an Input message. Also converts values to other types if specified.
         * @param message Input
         * @param [options] Conversion options
         * @returns Plain object
         */
        static toObject(message: control.Input, options?: $protobuf.IConversionOptions): { [k: string]: any };

        /**
         * Converts this Input to JSON.
         * @returns JSON object
         */
        toJSON(): { [k: string]: any };

        /**
         * Gets the type url for Input
         * @param [prefix] Custom type url prefix, defaults to `"type.googleapis.com"`
         * @returns The type url
         */
        static getTypeUrl(prefix?: string): string;
    }

    namespace Input {

        /** Properties of an Input. */
        interface $Properties {

            /** Input runId */
            runId?: string;

            /** Input data */
            data?: Uint8Array;

            /** Input end */
            end?: boolean;

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];
        }

        /** Shape of an Input. */
        type $Shape = control.Input.$Properties;
    }

    /**
     * Properties of a FileWanted.
     * @deprecated Use control.FileWanted.$Properties instead.
     */
    interface IFileWanted extends control.FileWanted.$Properties {
    }

    /** Represents a FileWanted. */
    class FileWanted {

        /** Reflection-backed declarations are not constructable. Use FileWanted.create(...) instead. */
        private constructor();

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];

        /** FileWanted runId. */
        runId: string;

        /** FileWanted name. */
        name: string;

        /**
         * Creates a new FileWanted instance using the specified properties.
         * @param [properties] Properties to set
         * @returns FileWanted instance
         */
        static create(properties: control.FileWanted.$Shape): control.FileWanted & control.FileWanted.$Shape;
        static create(properties?: control.FileWanted.$Properties): control.FileWanted;

        /**
         * Encodes the specified FileWanted message. Does not implicitly {@link control.FileWanted.verify|verify} messages.
         * @param message FileWanted message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encode(message: control.FileWanted.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Encodes the specified FileWanted message, length delimited. Does not implicitly {@link control.FileWanted.verify|verify} messages.
         * @param message FileWanted message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encodeDelimited(message: control.FileWanted.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Decodes a FileWanted message from the specified reader or buffer.
         * @param reader Reader or buffer to decode from
         * @param [length] Message length if known beforehand
         * @returns {control.FileWanted & control.FileWanted.$Shape} FileWanted
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): control.FileWanted & control.FileWanted.$Shape;

        /**
         * Decodes a FileWanted message from the specified reader or buffer, length delimited.
         * @param reader Reader or buffer to decode from
         * @returns {control.FileWanted & control.FileWanted.$Shape} FileWanted
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decodeDelimited(reader: ($protobuf.Reader|Uint8Array)): control.FileWanted & control.FileWanted.$Shape;

        /**
         * Verifies a FileWanted message.
         * @param message Plain object to verify
         * @returns `null` if valid, otherwise the reason why it is not
         */
        static verify(message: { [k: string]: any }): (string|null);

        /**
         * Creates a FileWanted message from a plain object. Also converts values to their respective internal types.
         * @param object Plain object
         * @returns FileWanted
         */
        static fromObject(object: { [k: string]: any }): control.FileWanted;

        /**
         * Creates a plain object from a FileWanted message. Also converts values to other types if specified.
         * @param message FileWanted
         * @param [options] Conversion options
         * @returns Plain object
         */
        static toObject(message: control.FileWanted, options?: $protobuf.IConversionOptions): { [k: string]: any };

        /**
         * Converts this FileWanted to JSON.
         * @returns JSON object
         */
        toJSON(): { [k: string]: any };

        /**
         * Gets the type url for FileWanted
         * @param [prefix] Custom type url prefix, defaults to `"type.googleapis.com"`
         * @returns The type url
         */
        static getTypeUrl(prefix?: string): string;
    }

    namespace FileWanted {

        /** Properties of a FileWanted. */
        interface $Properties {

            /** FileWanted runId */
            runId?: string;

            /** FileWanted name */
            name?: string;

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];
        }

        /** Shape of a FileWanted. */
        type $Shape = control.FileWanted.$Properties;
    }

    /**
     * Properties of a FileContent.
     * @deprecated Use control.FileContent.$Properties instead.
     */
    interface IFileContent extends control.FileContent.$Properties {
    }

    /** Represents a FileContent. */
    class FileContent {

        /** Reflection-backed declarations are not constructable. Use FileContent.create(...) instead. */
        private constructor();

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];

        /** FileContent runId. */
        runId: string;

        /** FileContent name. */
        name: string;

        /** FileContent data. */
        data: Uint8Array;

        /** FileContent absent. */
        absent: boolean;

        /**
         * Creates a new FileContent instance using the specified properties.
         * @param [properties] Properties to set
         * @returns FileContent instance
         */
        static create(properties: control.FileContent.$Shape): control.FileContent & control.FileContent.$Shape;
        static create(properties?: control.FileContent.$Properties): control.FileContent;

        /**
         * Encodes the specified FileContent message. Does not implicitly {@link control.FileContent.verify|verify} messages.
         * @param message FileContent message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encode(message: control.FileContent.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Encodes the specified FileContent message, length delimited. Does not implicitly {@link control.FileContent.verify|verify} messages.
         * @param message FileContent message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encodeDelimited(message: control.FileContent.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Decodes a FileContent message from the specified reader or buffer.
         * @param reader Reader or buffer to decode from
         * @param [length] Message length if known beforehand
         * @returns {control.FileContent & control.FileContent.$Shape} FileContent
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): control.FileContent & control.FileContent.$Shape;

        /**
         * Decodes a FileContent message from the specified reader or buffer, length delimited.
         * @param reader Reader or buffer to decode from
         * @returns {control.FileContent & control.FileContent.$Shape} FileContent
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decodeDelimited(reader: ($protobuf.Reader|Uint8Array)): control.FileContent & control.FileContent.$Shape;

        /**
         * Verifies a FileContent message.
         * @param message Plain object to verify
         * @returns `null` if valid, otherwise the reason why it is not
         */
        static verify(message: { [k: string]: any }): (string|null);

        /**
         * Creates a FileContent message from a plain object. Also converts values to their respective internal types.
         * @param object Plain object
         * @returns FileContent
         */
        static fromObject(object: { [k: string]: any }): control.FileContent;

        /**
         * Creates a plain object from a FileContent message. Also converts values to other types if specified.
         * @param message FileContent
         * @param [options] Conversion options
         * @returns Plain object
         */
        static toObject(message: control.FileContent, options?: $protobuf.IConversionOptions): { [k: string]: any };

        /**
         * Converts this FileContent to JSON.
         * @returns JSON object
         */
        toJSON(): { [k: string]: any };

        /**
         * Gets the type url for FileContent
         * @param [prefix] Custom type url prefix, defaults to `"type.googleapis.com"`
         * @returns The type url
         */
        static getTypeUrl(prefix?: string): string;
    }

    namespace FileContent {

        /** Properties of a FileContent. */
        interface $Properties {

            /** FileContent runId */
            runId?: string;

            /** FileContent name */
            name?: string;

            /** FileContent data */
            data?: Uint8Array;

            /** FileContent absent */
            absent?: boolean;

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];
        }

        /** Shape of a FileContent. */
        type $Shape = control.FileContent.$Properties;
    }

    /**
     * Properties of a Telemetry.
     * @deprecated Use control.Telemetry.$Properties instead.
     */
    interface ITelemetry extends control.Telemetry.$Properties {
    }

    /** Represents a Telemetry. */
    class Telemetry {

        /** Reflection-backed declarations are not constructable. Use Telemetry.create(...) instead. */
        private constructor();

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];

        /** Telemetry runId. */
        runId: string;

        /** Telemetry topic. */
        topic: string;

        /** Telemetry json. */
        json: string;

        /**
         * Creates a new Telemetry instance using the specified properties.
         * @param [properties] Properties to set
         * @returns Telemetry instance
         */
        static create(properties: control.Telemetry.$Shape): control.Telemetry & control.Telemetry.$Shape;
        static create(properties?: control.Telemetry.$Properties): control.Telemetry;

        /**
         * Encodes the specified Telemetry message. Does not implicitly {@link control.Telemetry.verify|verify} messages.
         * @param message Telemetry message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encode(message: control.Telemetry.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Encodes the specified Telemetry message, length delimited. Does not implicitly {@link control.Telemetry.verify|verify} messages.
         * @param message Telemetry message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encodeDelimited(message: control.Telemetry.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Decodes a Telemetry message from the specified reader or buffer.
         * @param reader Reader or buffer to decode from
         * @param [length] Message length if known beforehand
         * @returns {control.Telemetry & control.Telemetry.$Shape} Telemetry
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): control.Telemetry & control.Telemetry.$Shape;

        /**
         * Decodes a Telemetry message from the specified reader or buffer, length delimited.
         * @param reader Reader or buffer to decode from
         * @returns {control.Telemetry & control.Telemetry.$Shape} Telemetry
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decodeDelimited(reader: ($protobuf.Reader|Uint8Array)): control.Telemetry & control.Telemetry.$Shape;

        /**
         * Verifies a Telemetry message.
         * @param message Plain object to verify
         * @returns `null` if valid, otherwise the reason why it is not
         */
        static verify(message: { [k: string]: any }): (string|null);

        /**
         * Creates a Telemetry message from a plain object. Also converts values to their respective internal types.
         * @param object Plain object
         * @returns Telemetry
         */
        static fromObject(object: { [k: string]: any }): control.Telemetry;

        /**
         * Creates a plain object from a Telemetry message. Also converts values to other types if specified.
         * @param message Telemetry
         * @param [options] Conversion options
         * @returns Plain object
         */
        static toObject(message: control.Telemetry, options?: $protobuf.IConversionOptions): { [k: string]: any };

        /**
         * Converts this Telemetry to JSON.
         * @returns JSON object
         */
        toJSON(): { [k: string]: any };

        /**
         * Gets the type url for Telemetry
         * @param [prefix] Custom type url prefix, defaults to `"type.googleapis.com"`
         * @returns The type url
         */
        static getTypeUrl(prefix?: string): string;
    }

    namespace Telemetry {

        /** Properties of a Telemetry. */
        interface $Properties {

            /** Telemetry runId */
            runId?: string;

            /** Telemetry topic */
            topic?: string;

            /** Telemetry json */
            json?: string;

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];
        }

        /** Shape of a Telemetry. */
        type $Shape = control.Telemetry.$Properties;
    }

    /**
     * Properties of a Probe.
     * @deprecated Use control.Probe.$Properties instead.
     */
    interface IProbe extends control.Probe.$Properties {
    }

    /** Represents a Probe. */
    class Probe {

        /** Reflection-backed declarations are not constructable. Use Probe.create(...) instead. */
        private constructor();

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];

        /** Probe runId. */
        runId: string;

        /** Probe node. */
        node: number;

        /**
         * Creates a new Probe instance using the specified properties.
         * @param [properties] Properties to set
         * @returns Probe instance
         */
        static create(properties: control.Probe.$Shape): control.Probe & control.Probe.$Shape;
        static create(properties?: control.Probe.$Properties): control.Probe;

        /**
         * Encodes the specified Probe message. Does not implicitly {@link control.Probe.verify|verify} messages.
         * @param message Probe message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encode(message: control.Probe.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Encodes the specified Probe message, length delimited. Does not implicitly {@link control.Probe.verify|verify} messages.
         * @param message Probe message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encodeDelimited(message: control.Probe.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Decodes a Probe message from the specified reader or buffer.
         * @param reader Reader or buffer to decode from
         * @param [length] Message length if known beforehand
         * @returns {control.Probe & control.Probe.$Shape} Probe
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): control.Probe & control.Probe.$Shape;

        /**
         * Decodes a Probe message from the specified reader or buffer, length delimited.
         * @param reader Reader or buffer to decode from
         * @returns {control.Probe & control.Probe.$Shape} Probe
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decodeDelimited(reader: ($protobuf.Reader|Uint8Array)): control.Probe & control.Probe.$Shape;

        /**
         * Verifies a Probe message.
         * @param message Plain object to verify
         * @returns `null` if valid, otherwise the reason why it is not
         */
        static verify(message: { [k: string]: any }): (string|null);

        /**
         * Creates a Probe message from a plain object. Also converts values to their respective internal types.
         * @param object Plain object
         * @returns Probe
         */
        static fromObject(object: { [k: string]: any }): control.Probe;

        /**
         * Creates a plain object from a Probe message. Also converts values to other types if specified.
         * @param message Probe
         * @param [options] Conversion options
         * @returns Plain object
         */
        static toObject(message: control.Probe, options?: $protobuf.IConversionOptions): { [k: string]: any };

        /**
         * Converts this Probe to JSON.
         * @returns JSON object
         */
        toJSON(): { [k: string]: any };

        /**
         * Gets the type url for Probe
         * @param [prefix] Custom type url prefix, defaults to `"type.googleapis.com"`
         * @returns The type url
         */
        static getTypeUrl(prefix?: string): string;
    }

    namespace Probe {

        /** Properties of a Probe. */
        interface $Properties {

            /** Probe runId */
            runId?: string;

            /** Probe node */
            node?: number;

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];
        }

        /** Shape of a Probe. */
        type $Shape = control.Probe.$Properties;
    }

    /**
     * Properties of an Inspect.
     * @deprecated Use control.Inspect.$Properties instead.
     */
    interface IInspect extends control.Inspect.$Properties {
    }

    /** Represents an Inspect. */
    class Inspect {

        /** Reflection-backed declarations are not constructable. Use Inspect.create(...) instead. */
        private constructor();

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];

        /** Inspect runId. */
        runId: string;

        /** Inspect requestId. */
        requestId: number;

        /** Inspect node. */
        node: number;

        /** Inspect address. */
        address: number;

        /** Inspect length. */
        length: number;

        /**
         * Creates a new Inspect instance using the specified properties.
         * @param [properties] Properties to set
         * @returns Inspect instance
         */
        static create(properties: control.Inspect.$Shape): control.Inspect & control.Inspect.$Shape;
        static create(properties?: control.Inspect.$Properties): control.Inspect;

        /**
         * Encodes the specified Inspect message. Does not implicitly {@link control.Inspect.verify|verify} messages.
         * @param message Inspect message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encode(message: control.Inspect.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Encodes the specified Inspect message, length delimited. Does not implicitly {@link control.Inspect.verify|verify} messages.
         * @param message Inspect message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encodeDelimited(message: control.Inspect.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Decodes an Inspect message from the specified reader or buffer.
         * @param reader Reader or buffer to decode from
         * @param [length] Message length if known beforehand
         * @returns {control.Inspect & control.Inspect.$Shape} Inspect
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): control.Inspect & control.Inspect.$Shape;

        /**
         * Decodes an Inspect message from the specified reader or buffer, length delimited.
         * @param reader Reader or buffer to decode from
         * @returns {control.Inspect & control.Inspect.$Shape} Inspect
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decodeDelimited(reader: ($protobuf.Reader|Uint8Array)): control.Inspect & control.Inspect.$Shape;

        /**
         * Verifies an Inspect message.
         * @param message Plain object to verify
         * @returns `null` if valid, otherwise the reason why it is not
         */
        static verify(message: { [k: string]: any }): (string|null);

        /**
         * Creates an Inspect message from a plain object. Also converts values to their respective internal types.
         * @param object Plain object
         * @returns Inspect
         */
        static fromObject(object: { [k: string]: any }): control.Inspect;

        /**
         * Creates a plain object from an Inspect message. Also converts values to other types if specified.
         * @param message Inspect
         * @param [options] Conversion options
         * @returns Plain object
         */
        static toObject(message: control.Inspect, options?: $protobuf.IConversionOptions): { [k: string]: any };

        /**
         * Converts this Inspect to JSON.
         * @returns JSON object
         */
        toJSON(): { [k: string]: any };

        /**
         * Gets the type url for Inspect
         * @param [prefix] Custom type url prefix, defaults to `"type.googleapis.com"`
         * @returns The type url
         */
        static getTypeUrl(prefix?: string): string;
    }

    namespace Inspect {

        /** Properties of an Inspect. */
        interface $Properties {

            /** Inspect runId */
            runId?: string;

            /** Inspect requestId */
            requestId?: number;

            /** Inspect node */
            node?: number;

            /** Inspect address */
            address?: number;

            /** Inspect length */
            length?: number;

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];
        }

        /** Shape of an Inspect. */
        type $Shape = control.Inspect.$Properties;
    }

    /**
     * Properties of an Inspection.
     * @deprecated Use control.Inspection.$Properties instead.
     */
    interface IInspection extends control.Inspection.$Properties {
    }

    /** Represents an Inspection. */
    class Inspection {

        /** Reflection-backed declarations are not constructable. Use Inspection.create(...) instead. */
        private constructor();

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];

        /** Inspection runId. */
        runId: string;

        /** Inspection requestId. */
        requestId: number;

        /** Inspection json. */
        json: string;

        /** Inspection error. */
        error: string;

        /**
         * Creates a new Inspection instance using the specified properties.
         * @param [properties] Properties to set
         * @returns Inspection instance
         */
        static create(properties: control.Inspection.$Shape): control.Inspection & control.Inspection.$Shape;
        static create(properties?: control.Inspection.$Properties): control.Inspection;

        /**
         * Encodes the specified Inspection message. Does not implicitly {@link control.Inspection.verify|verify} messages.
         * @param message Inspection message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encode(message: control.Inspection.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Encodes the specified Inspection message, length delimited. Does not implicitly {@link control.Inspection.verify|verify} messages.
         * @param message Inspection message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encodeDelimited(message: control.Inspection.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Decodes an Inspection message from the specified reader or buffer.
         * @param reader Reader or buffer to decode from
         * @param [length] Message length if known beforehand
         * @returns {control.Inspection & control.Inspection.$Shape} Inspection
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): control.Inspection & control.Inspection.$Shape;

        /**
         * Decodes an Inspection message from the specified reader or buffer, length delimited.
         * @param reader Reader or buffer to decode from
         * @returns {control.Inspection & control.Inspection.$Shape} Inspection
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decodeDelimited(reader: ($protobuf.Reader|Uint8Array)): control.Inspection & control.Inspection.$Shape;

        /**
         * Verifies an Inspection message.
         * @param message Plain object to verify
         * @returns `null` if valid, otherwise the reason why it is not
         */
        static verify(message: { [k: string]: any }): (string|null);

        /**
         * Creates an Inspection message from a plain object. Also converts values to their respective internal types.
         * @param object Plain object
         * @returns Inspection
         */
        static fromObject(object: { [k: string]: any }): control.Inspection;

        /**
         * Creates a plain object from an Inspection message. Also converts values to other types if specified.
         * @param message Inspection
         * @param [options] Conversion options
         * @returns Plain object
         */
        static toObject(message: control.Inspection, options?: $protobuf.IConversionOptions): { [k: string]: any };

        /**
         * Converts this Inspection to JSON.
         * @returns JSON object
         */
        toJSON(): { [k: string]: any };

        /**
         * Gets the type url for Inspection
         * @param [prefix] Custom type url prefix, defaults to `"type.googleapis.com"`
         * @returns The type url
         */
        static getTypeUrl(prefix?: string): string;
    }

    namespace Inspection {

        /** Properties of an Inspection. */
        interface $Properties {

            /** Inspection runId */
            runId?: string;

            /** Inspection requestId */
            requestId?: number;

            /** Inspection json */
            json?: string;

            /** Inspection error */
            error?: string;

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];
        }

        /** Shape of an Inspection. */
        type $Shape = control.Inspection.$Properties;
    }

    /**
     * Properties of a Finished.
     * @deprecated Use control.Finished.$Properties instead.
     */
    interface IFinished extends control.Finished.$Properties {
    }

    /** Represents a Finished. */
    class Finished {

        /** Reflection-backed declarations are not constructable. Use Finished.create(...) instead. */
        private constructor();

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];

        /** Finished runId. */
        runId: string;

        /** Finished resultJson. */
        resultJson: string;

        /**
         * Creates a new Finished instance using the specified properties.
         * @param [properties] Properties to set
         * @returns Finished instance
         */
        static create(properties: control.Finished.$Shape): control.Finished & control.Finished.$Shape;
        static create(properties?: control.Finished.$Properties): control.Finished;

        /**
         * Encodes the specified Finished message. Does not implicitly {@link control.Finished.verify|verify} messages.
         * @param message Finished message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encode(message: control.Finished.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Encodes the specified Finished message, length delimited. Does not implicitly {@link control.Finished.verify|verify} messages.
         * @param message Finished message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encodeDelimited(message: control.Finished.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Decodes a Finished message from the specified reader or buffer.
         * @param reader Reader or buffer to decode from
         * @param [length] Message length if known beforehand
         * @returns {control.Finished & control.Finished.$Shape} Finished
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): control.Finished & control.Finished.$Shape;

        /**
         * Decodes a Finished message from the specified reader or buffer, length delimited.
         * @param reader Reader or buffer to decode from
         * @returns {control.Finished & control.Finished.$Shape} Finished
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decodeDelimited(reader: ($protobuf.Reader|Uint8Array)): control.Finished & control.Finished.$Shape;

        /**
         * Verifies a Finished message.
         * @param message Plain object to verify
         * @returns `null` if valid, otherwise the reason why it is not
         */
        static verify(message: { [k: string]: any }): (string|null);

        /**
         * Creates a Finished message from a plain object. Also converts values to their respective internal types.
         * @param object Plain object
         * @returns Finished
         */
        static fromObject(object: { [k: string]: any }): control.Finished;

        /**
         * Creates a plain object from a Finished message. Also converts values to other types if specified.
         * @param message Finished
         * @param [options] Conversion options
         * @returns Plain object
         */
        static toObject(message: control.Finished, options?: $protobuf.IConversionOptions): { [k: string]: any };

        /**
         * Converts this Finished to JSON.
         * @returns JSON object
         */
        toJSON(): { [k: string]: any };

        /**
         * Gets the type url for Finished
         * @param [prefix] Custom type url prefix, defaults to `"type.googleapis.com"`
         * @returns The type url
         */
        static getTypeUrl(prefix?: string): string;
    }

    namespace Finished {

        /** Properties of a Finished. */
        interface $Properties {

            /** Finished runId */
            runId?: string;

            /** Finished resultJson */
            resultJson?: string;

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];
        }

        /** Shape of a Finished. */
        type $Shape = control.Finished.$Properties;
    }

    /**
     * Properties of a Failed.
     * @deprecated Use control.Failed.$Properties instead.
     */
    interface IFailed extends control.Failed.$Properties {
    }

    /** Represents a Failed. */
    class Failed {

        /** Reflection-backed declarations are not constructable. Use Failed.create(...) instead. */
        private constructor();

        /** Unknown fields preserved while decoding when enabled */
        $unknowns?: Uint8Array[];

        /** Failed runId. */
        runId: string;

        /** Failed message. */
        message: string;

        /** Failed exitCode. */
        exitCode: number;

        /**
         * Creates a new Failed instance using the specified properties.
         * @param [properties] Properties to set
         * @returns Failed instance
         */
        static create(properties: control.Failed.$Shape): control.Failed & control.Failed.$Shape;
        static create(properties?: control.Failed.$Properties): control.Failed;

        /**
         * Encodes the specified Failed message. Does not implicitly {@link control.Failed.verify|verify} messages.
         * @param message Failed message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encode(message: control.Failed.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Encodes the specified Failed message, length delimited. Does not implicitly {@link control.Failed.verify|verify} messages.
         * @param message Failed message or plain object to encode
         * @param [writer] Writer to encode to
         * @returns Writer
         */
        static encodeDelimited(message: control.Failed.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

        /**
         * Decodes a Failed message from the specified reader or buffer.
         * @param reader Reader or buffer to decode from
         * @param [length] Message length if known beforehand
         * @returns {control.Failed & control.Failed.$Shape} Failed
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): control.Failed & control.Failed.$Shape;

        /**
         * Decodes a Failed message from the specified reader or buffer, length delimited.
         * @param reader Reader or buffer to decode from
         * @returns {control.Failed & control.Failed.$Shape} Failed
         * @throws {Error} If the payload is not a reader or valid buffer
         * @throws {$protobuf.util.ProtocolError} If required fields are missing
         */
        static decodeDelimited(reader: ($protobuf.Reader|Uint8Array)): control.Failed & control.Failed.$Shape;

        /**
         * Verifies a Failed message.
         * @param message Plain object to verify
         * @returns `null` if valid, otherwise the reason why it is not
         */
        static verify(message: { [k: string]: any }): (string|null);

        /**
         * Creates a Failed message from a plain object. Also converts values to their respective internal types.
         * @param object Plain object
         * @returns Failed
         */
        static fromObject(object: { [k: string]: any }): control.Failed;

        /**
         * Creates a plain object from a Failed message. Also converts values to other types if specified.
         * @param message Failed
         * @param [options] Conversion options
         * @returns Plain object
         */
        static toObject(message: control.Failed, options?: $protobuf.IConversionOptions): { [k: string]: any };

        /**
         * Converts this Failed to JSON.
         * @returns JSON object
         */
        toJSON(): { [k: string]: any };

        /**
         * Gets the type url for Failed
         * @param [prefix] Custom type url prefix, defaults to `"type.googleapis.com"`
         * @returns The type url
         */
        static getTypeUrl(prefix?: string): string;
    }

    namespace Failed {

        /** Properties of a Failed. */
        interface $Properties {

            /** Failed runId */
            runId?: string;

            /** Failed message */
            message?: string;

            /** Failed exitCode */
            exitCode?: number;

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];
        }

        /** Shape of a Failed. */
        type $Shape = control.Failed.$Properties;
    }
}

/** Reflected root namespace. */
declare const _default: $protobuf.Root;
export default _default;
