// This module adds scrpaint's own Liquid tags, which docs/context.md describes.
import {
  Hash,
  Tag,
  evalToken,
  type Context,
  type Emitter,
  type Liquid,
  type Parser,
  type TagToken,
  type Template,
  type TopLevelToken,
} from 'liquidjs';
import {suggestion} from '../../model/text/suggest.ts';
import type {Collector} from './collector.ts';
import type {PendingFile} from './pending-file.ts';
import {usualComment} from '../folder/markers.ts';
import type {Origin} from './template-files.ts';

type Rendering<Result = void> = Generator<unknown, Result, unknown>;
type Head = {subject: string; settings: Record<string, unknown>};

/** `{% stop %}` throws this to end a template early. It is not reported as an error. */
export class Stop extends Error {}

const settingsByTag: Record<string, string[]> = {
  file: ['owner'],
  open: ['owner'],
  hook: ['definition', 'ignore_case'],
  embed: ['comment'],
};
const stepsPerNote = 20;

/** A head tag has a subject and settings, as in `{% tag subject, key: value %}`. */
abstract class HeadTag extends Tag {
  readonly #subject = this.tokenizer.readValue();
  readonly #settings = new Hash(this.tokenizer);

  protected *head(context: Context): Rendering<Head> {
    const subject = ((yield evalToken(this.#subject, context)) ?? '') as string;
    const settings = (yield this.#settings.render(context)) as Head['settings'];
    const known = settingsByTag[this.name] ?? [];
    const unknown = Object.keys(settings).find((key) => !known.includes(key));
    if (unknown) {
      throw new Error(`${this.name} has no setting "${unknown}". ${suggestion(unknown, known)}`);
    }
    if (this.tokenizer.remaining().trim().startsWith('|')) {
      throw new Error(`${this.name} takes no filter. Assign the value to a name first`);
    }
    return {subject: String(subject), settings};
  }
}

/** A block tag also has a body, which runs up to `{% endtag %}`. */
abstract class BlockTag extends HeadTag {
  readonly #body: Template[] = [];

  constructor(token: TagToken, rest: TopLevelToken[], liquid: Liquid, parser: Parser) {
    super(token, rest, liquid);
    const stream = parser.parseStream(rest);
    stream
      .on(`tag:end${token.name}`, () => void stream.stop())
      .on<Template>('template', (template) => void this.#body.push(template))
      .on('end', () => {
        throw new Error(`this ${token.name} is never closed. Add {% end${token.name} %}`);
      })
      .start();
  }

  /** With no emitter, the body's text is returned. */
  protected *body(context: Context, emitter?: Emitter): Rendering<string> {
    return (yield this.liquid.renderer.renderTemplates(this.#body, context, emitter)) as string;
  }
}

export function ourTags(
  collector: Collector,
  originOf: (token: TagToken) => Origin | undefined,
): Liquid['tags'] {
  function startFile(
    {subject: path, settings: {owner = 'generator'}}: Head,
    tag: Tag,
  ): PendingFile {
    if (owner !== 'generator' && owner !== 'user') {
      throw new Error('the owner of a file is "generator" or "user"');
    }
    return collector.start({path, owner, origin: originOf(tag.token)});
  }

  class FileTag extends BlockTag {
    *render(context: Context): Rendering {
      const outer = collector.open;
      collector.open = startFile(yield* this.head(context), this);
      yield* this.body(context, collector);
      collector.open = outer;
    }
  }

  class OpenTag extends HeadTag {
    *render(context: Context): Rendering {
      collector.open = startFile(yield* this.head(context), this);
    }
  }

  class AsideTag extends BlockTag {
    *render(context: Context, emitter: Emitter): Rendering {
      const outer = collector.open;
      yield* this.body(context, emitter);
      collector.open = outer;
    }
  }

  class CloseTag extends Tag {
    render(): void {
      collector.open = undefined;
    }
  }

  class StopTag extends Tag {
    render(): void {
      throw new Stop();
    }
  }

  class EmbedTag extends BlockTag {
    *render(context: Context, emitter: Emitter): Rendering {
      const {subject: name, settings} = yield* this.head(context);
      const {open} = collector;
      if (!open || emitter !== collector) {
        throw new Error('an embed belongs in a file, outside any capture, hook or message');
      }
      const {comment = usualComment(open.head.path)} = settings;
      collector.budget.spend(stepsPerNote);
      const end = open.beginEmbed(name.trim(), String(comment));
      yield* this.body(context, collector);
      end();
    }
  }

  class HookTag extends BlockTag {
    *render(context: Context, emitter: Emitter): Rendering {
      const {subject: name, settings} = yield* this.head(context);
      if (typeof settings.definition !== 'string') {
        throw new Error('a hook needs a definition: the pattern that finds it in the file');
      }
      const definition = new RegExp(settings.definition, settings.ignore_case ? 'i' : '');
      const text = yield* this.body(context);
      collector.budget.spend(stepsPerNote + text.length / 8);
      collector.open?.hooks.push({name, text, definition});
      emitter.write(text);
    }
  }

  class MessageTag extends BlockTag {
    *render(context: Context): Rendering {
      const text = yield* this.body(context);
      collector.budget.spend(stepsPerNote + text.length / 8);
      const lines = text.split('\n').map((line) => line.trim());
      collector.messages.push(lines.filter(Boolean).join(' '));
    }
  }

  return {
    file: FileTag,
    open: OpenTag,
    close: CloseTag,
    aside: AsideTag,
    stop: StopTag,
    embed: EmbedTag,
    hook: HookTag,
    message: MessageTag,
  };
}
