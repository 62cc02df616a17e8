// Our Liquid tags: file, hook and message.
import {Hash, Tag, evalToken} from 'liquidjs';
import type {Context, Emitter, Liquid, Parser, TagToken, Template, TopLevelToken} from 'liquidjs';
import {limits} from '../model/limits.ts';
import {staysInside, type Hook, type OutputFile} from './output.ts';

type Rendering<Result = void> = Generator<unknown, Result, unknown>;
type Block = {subject: string; settings: Record<string, unknown>; text: string};

/** `{% tag subject, key: value %}…{% endtag %}` */
abstract class BlockTag extends Tag {
  readonly #subject;
  readonly #settings;
  readonly #body: Template[] = [];

  constructor(token: TagToken, rest: TopLevelToken[], liquid: Liquid, parser: Parser) {
    super(token, rest, liquid);
    this.#subject = this.tokenizer.readValue();
    this.#settings = new Hash(this.tokenizer);
    const stream = parser.parseStream(rest);
    stream
      .on(`tag:end${token.name}`, () => void stream.stop())
      .on<Template>('template', (template) => void this.#body.push(template))
      .on('end', () => {
        throw new Error(`this ${token.name} is never closed. Add {% end${token.name} %}`);
      })
      .start();
  }

  protected *renderBlock(context: Context): Rendering<Block> {
    const subject = ((yield evalToken(this.#subject, context)) ?? '') as string;
    const settings = (yield this.#settings.render(context)) as Block['settings'];
    const text = (yield this.liquid.renderer.renderTemplates(this.#body, context)) as string;
    return {subject: String(subject), settings, text};
  }
}

/** What the tags have gathered so far in one run. */
export class Collector {
  readonly files: OutputFile[] = [];
  readonly messages: string[] = [];
  hooks: Hook[] = [];
  open: {path: string; owner: 'generator' | 'user'; text: string; hooks: Hook[]} | undefined;
  readonly #paths = new Set<string>();
  #bytes = 0;

  addFile(file: OutputFile): void {
    if (!staysInside(file.path)) {
      throw new Error(`"${file.path}" is not a file inside the output folder`);
    }
    // Some disks ignore case.
    if (this.#paths.has(file.path.toLowerCase())) {
      throw new Error(`the file "${file.path}" is written twice. Give each file its own name`);
    }
    this.#bytes += Buffer.byteLength(file.text);
    if (this.#bytes > limits.outputBytes) {
      throw new Error(`the output is past the limit of ${limits.outputBytes / 2 ** 20} MB`);
    }
    this.#paths.add(file.path.toLowerCase());
    this.files.push(file);
  }
}

export class Stop extends Error {}

export function registerTags(liquid: Liquid, collector: Collector): void {
  class OpenTag extends Tag {
    readonly #path = this.tokenizer.readValue();
    readonly #settings = new Hash(this.tokenizer);

    *render(context: Context): Rendering {
      const path = String(((yield evalToken(this.#path, context)) ?? '') as string);
      const {owner} = (yield this.#settings.render(context)) as Block['settings'];
      collector.hooks = [];
      const {hooks} = collector;
      collector.open = {path, owner: owner === 'user' ? owner : 'generator', text: '', hooks};
      collector.addFile(collector.open);
    }
  }
  liquid.registerTag('open', OpenTag);
  liquid.registerTag('close', {render: () => void (collector.open = undefined)});
  liquid.registerTag('stop', {
    render() {
      throw new Stop();
    },
  });

  class FileTag extends BlockTag {
    *render(context: Context): Rendering {
      collector.hooks = [];
      const {subject: path, settings, text} = yield* this.renderBlock(context);
      const {owner = 'generator'} = settings;
      if (owner !== 'generator' && owner !== 'user') {
        throw new Error('the owner of a file is "generator" or "user"');
      }
      collector.addFile({path, owner, text, hooks: collector.hooks});
    }
  }

  class HookTag extends BlockTag {
    *render(context: Context, emitter: Emitter): Rendering {
      const {subject: name, settings, text} = yield* this.renderBlock(context);
      if (typeof settings.definition !== 'string') {
        throw new Error('a hook needs a definition: the pattern that finds it in the file');
      }
      const definition = new RegExp(settings.definition, settings.ignore_case ? 'i' : '');
      collector.hooks.push({name, text, definition});
      emitter.write(text);
    }
  }

  class MessageTag extends BlockTag {
    *render(context: Context): Rendering {
      const {text} = yield* this.renderBlock(context);
      collector.messages.push(text.trim().replace(/\s*\n\s*/g, ' '));
    }
  }

  liquid.registerTag('file', FileTag);
  liquid.registerTag('hook', HookTag);
  liquid.registerTag('message', MessageTag);
}
