import { z } from 'zod';
import { defineRoute, type Params, type Route } from '../../http/route';
import type { Model } from '../../state/model';
import { DAY_SECONDS, timeFromNow, issueKey, newKeyUnlessRepeated } from '../issue-key';
import { expiresAt, repeatableNewKeyRoute } from '../key-schemas';
import { listKeys } from '../list-keys';
import { keysRequirement } from '../rules/requirements';
import { keyItem, pageQuery, pageSchema } from '../schemas';
import { notFound } from '../stored-context';

const LIFETIME_MS = 90 * DAY_SECONDS * 1000;

const serviceAccountAt = ({ scope, name }: Params): { type: 'serviceAccount'; holder: string } => ({
  type: 'serviceAccount',
  holder: `${scope}/${name}`,
});

export function serviceAccountKeyRoutes(scopeUrl: string): Route[] {
  const common = {
    path: `${scopeUrl}/service-accounts/:name/keys`,
    access: (params: Params) => keysRequirement(serviceAccountAt(params)),
  };
  const holderAt = (model: Model, params: Params): string => {
    const { holder } = serviceAccountAt(params);
    if (!model.get('serviceAccount', params.account, holder)) throw notFound('service account', holder);
    return holder;
  };
  return [
    defineRoute({
      ...common,
      ...repeatableNewKeyRoute,
      action: 'keys.create',
      summary: 'Make a key for a service account. It lasts 90 days unless told otherwise',
      body: z.strictObject({ expiresAt }),
      handle: (call) =>
        issueKey(call, ({ model }) =>
          newKeyUnlessRepeated(call, model, {
            type: 'serviceAccount',
            holder: holderAt(model, call.params),
            account: call.params.account,
            expiresAt: call.body.expiresAt === undefined ? timeFromNow(LIFETIME_MS) : call.body.expiresAt,
          }),
        ),
    }),
    defineRoute({
      ...common,
      method: 'GET',
      action: 'keys.list',
      summary: "List a service account's keys",
      query: pageQuery,
      response: pageSchema(keyItem),
      handle(call) {
        const { model } = call.replica;
        const holder = holderAt(model, call.params);
        return listKeys(
          call,
          model.all('key', call.params.account),
          (key) => key.type === 'serviceAccount' && key.holder === holder,
        );
      },
    }),
  ];
}
