import { Body, Controller, HttpCode, Inject, Post } from '@nestjs/common';
import { ApiOperation, ApiResponse } from '@nestjs/swagger';
import { z } from 'zod';
import type { CompileResponse } from '#protocol';
import {
  compileRequestSchema,
  diagnosticSchema,
  programSchema,
  type ParsedCompileRequest,
} from '../jobs/job.schemas.js';
import { CompileService } from './compile.service.js';

const responseSchema = z.object({
  diagnostics: z.array(diagnosticSchema),
  program: programSchema.extend({ boot: z.base64() }).optional(),
}) satisfies z.ZodType<CompileResponse>;

@Controller('v1/compile')
export class CompileController {
  constructor(@Inject(CompileService) private readonly compiler: CompileService) {}

  @Post()
  @HttpCode(200)
  @ApiOperation({ summary: 'Compile without running' })
  @ApiResponse({ status: 200, standardSchema: responseSchema })
  compile(
    @Body({ schema: compileRequestSchema }) request: ParsedCompileRequest,
  ): Promise<CompileResponse> {
    return this.compiler.compile(request);
  }
}
