import type { Access } from 'scopegate/guard';

/** Which buttons a project's page shows. Hiding one is a courtesy: the route behind it has its own guard. */
export async function buttonsFor({ permissions, target }: Access): Promise<Record<string, boolean>> {
  const held = await permissions(target);
  return {
    run: held.includes('pipeline:execute'),
    revealSecrets: held.includes('secret:access'),
    editSecrets: held.includes('secret:edit'),
  };
}
