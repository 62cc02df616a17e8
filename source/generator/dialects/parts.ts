import {packagePath} from '../../model/files/package-root.ts';
import {liquidIn, type TemplateSet} from '../sets/template-set.ts';
import {TemplateFolder} from './translation.ts';

/** A dialect's own Liquid in templates/dialects, with the partials of the target that it uses. */
export function dialectParts(name: string, target?: TemplateSet): TemplateSet['templates'] {
  const folder = new TemplateFolder(packagePath('templates', 'dialects', name));
  const partials = Object.entries(target?.templates ?? {}).filter(([path]) => path.includes('/'));
  const own = liquidIn(folder).map((path) => [path, folder.read(path).text] as const);
  return Object.fromEntries([...partials, ...own]);
}
