-- Version 1 of the schema, with the same rows as database.sqlite. Never edit this file.
CREATE TABLE scopegate_schema (version integer not null);
INSERT INTO scopegate_schema VALUES (1);
CREATE TABLE scopegate_changes (
      revision bigint primary key, stamp text not null, account text not null,
      touched text not null, removed text not null);
INSERT INTO scopegate_changes VALUES (0, 'de37e3ff798c1a3c', '', '[]', '[]');
INSERT INTO scopegate_changes VALUES (1, '3d4f25acaf2b2322', '', '["k\nfcdb077c927fc40b"]', '[]');
INSERT INTO scopegate_changes VALUES (2, '0c6685595cd16af5', 'fixture', '["*"]', '[]');
INSERT INTO scopegate_changes VALUES (3, 'a8735730cd26bf98', 'fixture', '["k\n42a151342f1be537"]', '[]');
INSERT INTO scopegate_changes VALUES (4, 'c05ca7c34825d754', 'fixture', '["u\nfixture\nby-api"]', '[]');
INSERT INTO scopegate_changes VALUES (5, 'f9a8d1683d7ee235', 'fixture', '["k\nc6949008e215d198"]', '[]');
INSERT INTO scopegate_changes VALUES (6, '7302da6c6917763a', 'fixture', '["k\nde6a8e53d2bf0705"]', '[]');
INSERT INTO scopegate_changes VALUES (7, '8a78f4d6592e3f6f', 'fixture', '["k\nde6a8e53d2bf0705"]', '[]');
INSERT INTO scopegate_changes VALUES (8, '40858e522ac8d3c6', 'fixture', '[]', '[]');
CREATE TABLE scopegate_records (
      key text primary key, revision bigint not null, place integer not null, created bigint not null,
      origin text not null, data text not null);
INSERT INTO scopegate_records VALUES ('
key
fcdb077c927fc40b', 1, 0, 1, 'api', '{"kind":"key","id":"fcdb077c927fc40b","type":"operator","holder":"operator","account":"","expiresAt":null,"createdAt":"2026-12-20T07:33:10.735Z","hash":"468996fe154b4d4f5d2e8c6fba76add0c6b07df799dcb1373d982c786e9faa51"}');
INSERT INTO scopegate_records VALUES ('fixture
account
fixture', 2, 0, 2, 'policy', '{"kind":"account","account":"fixture","id":"fixture","name":"Version one","defaultView":false}');
INSERT INTO scopegate_records VALUES ('
resourceType
invoice', 2, 1, 2, 'policy', '{"kind":"resourceType","account":"","id":"invoice","actions":["approve","edit","view"]}');
INSERT INTO scopegate_records VALUES ('
resourceType
pipeline', 2, 2, 2, 'policy', '{"kind":"resourceType","account":"","id":"pipeline","actions":["promote"]}');
INSERT INTO scopegate_records VALUES ('fixture
user
root', 2, 3, 2, 'policy', '{"kind":"user","account":"fixture","id":"root"}');
INSERT INTO scopegate_records VALUES ('fixture
user
007', 2, 4, 2, 'policy', '{"kind":"user","account":"fixture","id":"007"}');
INSERT INTO scopegate_records VALUES ('fixture
user
idp|9', 2, 5, 2, 'policy', '{"kind":"user","account":"fixture","id":"idp|9","email":"nine@example.com","name":"Number nine"}');
INSERT INTO scopegate_records VALUES ('fixture
user
left', 2, 6, 2, 'policy', '{"kind":"user","account":"fixture","id":"left","disabled":true}');
INSERT INTO scopegate_records VALUES ('fixture
assignment
201a37d6369a4c701e26c30ddb0c39d5', 2, 7, 2, 'policy', '{"kind":"assignment","account":"fixture","id":"201a37d6369a4c701e26c30ddb0c39d5","scope":"fixture","principal":{"type":"user","id":"root"},"role":"account-admin","resourceGroup":"all-resources-including-child-scopes"}');
INSERT INTO scopegate_records VALUES ('fixture
assignment
471a444ebac4546aa5280f428b752de4', 2, 8, 2, 'policy', '{"kind":"assignment","account":"fixture","id":"471a444ebac4546aa5280f428b752de4","scope":"fixture","principal":{"type":"serviceAccount","id":"fixture/retired"},"role":"account-viewer","resourceGroup":"all-account-level-resources"}');
INSERT INTO scopegate_records VALUES ('fixture
assignment
0f10e2ec9f24ba2513a670319a1e6631', 2, 9, 2, 'policy', '{"kind":"assignment","account":"fixture","id":"0f10e2ec9f24ba2513a670319a1e6631","scope":"fixture","principal":{"type":"group","id":"fixture/all-users"},"role":"feature-flag-manager","resourceGroup":"all-account-level-resources"}');
INSERT INTO scopegate_records VALUES ('fixture
assignment
aabfe9e7f62b56aed59a242816d08491', 2, 10, 2, 'policy', '{"kind":"assignment","account":"fixture","id":"aabfe9e7f62b56aed59a242816d08491","scope":"fixture/north","principal":{"type":"group","id":"fixture/team"},"role":"fixture/shipper","resourceGroup":"fixture/north/safe","expiresAt":"2999-01-01T00:00:00.000Z"}');
INSERT INTO scopegate_records VALUES ('fixture
assignment
e1774f2e7a025fe50dc227263562ad24', 2, 11, 2, 'policy', '{"kind":"assignment","account":"fixture","id":"e1774f2e7a025fe50dc227263562ad24","scope":"fixture/north","principal":{"type":"user","id":"007"},"role":"organization-admin","resourceGroup":"all-organization-level-resources","disabled":true}');
INSERT INTO scopegate_records VALUES ('fixture
assignment
ce20a17f787368e445fcbdc86f868d20', 2, 12, 2, 'policy', '{"kind":"assignment","account":"fixture","id":"ce20a17f787368e445fcbdc86f868d20","scope":"fixture/north","principal":{"type":"user","id":"idp|9"},"role":"organization-admin","resourceGroup":"all-organization-level-resources","expiresAt":"2020-01-01T00:00:00.000Z"}');
INSERT INTO scopegate_records VALUES ('fixture
assignment
3dd47c70270bee204a452dfff14c02a0', 2, 13, 2, 'policy', '{"kind":"assignment","account":"fixture","id":"3dd47c70270bee204a452dfff14c02a0","scope":"fixture/north/shop","principal":{"type":"serviceAccount","id":"fixture/robot"},"role":"pipeline-executor","resourceGroup":"fixture/north/shop/nightly"}');
INSERT INTO scopegate_records VALUES ('fixture
group
fixture/team', 2, 14, 2, 'policy', '{"kind":"group","account":"fixture","id":"fixture/team","description":"Everyone who ships"}');
INSERT INTO scopegate_records VALUES ('fixture
membership
fixture/team
007', 2, 15, 2, 'policy', '{"kind":"membership","account":"fixture","id":"fixture/team\n007","group":"fixture/team","user":"007"}');
INSERT INTO scopegate_records VALUES ('fixture
membership
fixture/team
idp|9', 2, 16, 2, 'policy', '{"kind":"membership","account":"fixture","id":"fixture/team\nidp|9","group":"fixture/team","user":"idp|9"}');
INSERT INTO scopegate_records VALUES ('fixture
membership
fixture/team
left', 2, 17, 2, 'policy', '{"kind":"membership","account":"fixture","id":"fixture/team\nleft","group":"fixture/team","user":"left"}');
INSERT INTO scopegate_records VALUES ('fixture
serviceAccount
fixture/robot', 2, 18, 2, 'policy', '{"kind":"serviceAccount","account":"fixture","id":"fixture/robot","description":"Runs at night"}');
INSERT INTO scopegate_records VALUES ('fixture
serviceAccount
fixture/retired', 2, 19, 2, 'policy', '{"kind":"serviceAccount","account":"fixture","id":"fixture/retired","disabled":true}');
INSERT INTO scopegate_records VALUES ('fixture
role
fixture/shipper', 2, 20, 2, 'policy', '{"kind":"role","account":"fixture","id":"fixture/shipper","permissions":["*:view","environment:access","invoice:edit","pipeline:*"]}');
INSERT INTO scopegate_records VALUES ('fixture
scope
fixture/north', 2, 21, 2, 'policy', '{"kind":"scope","account":"fixture","id":"fixture/north","name":"North"}');
INSERT INTO scopegate_records VALUES ('fixture
scope
fixture/north/shop', 2, 22, 2, 'policy', '{"kind":"scope","account":"fixture","id":"fixture/north/shop"}');
INSERT INTO scopegate_records VALUES ('fixture
resourceGroup
fixture/north/safe', 2, 23, 2, 'policy', '{"kind":"resourceGroup","account":"fixture","id":"fixture/north/safe","scopes":["fixture/north/**"],"resources":[{"type":"environment","where":{"tier":["dev","test"]}},{"type":"invoice","where":{"owner":{"principal":"email"}}},{"type":"pipeline"}]}');
INSERT INTO scopegate_records VALUES ('fixture
resourceGroup
fixture/north/shop/nightly', 2, 24, 2, 'policy', '{"kind":"resourceGroup","account":"fixture","id":"fixture/north/shop/nightly","scopes":["fixture/north/shop"],"resources":[{"type":"pipeline","ids":["1e3","night/build"]}]}');
INSERT INTO scopegate_records VALUES ('fixture
key
42a151342f1be537', 3, 0, 3, 'api', '{"kind":"key","id":"42a151342f1be537","type":"app","holder":"tests","account":"fixture","expiresAt":null,"createdAt":"2026-12-20T07:33:10.871Z","hash":"f374711e532f1c0d75e39988c12f53249f9a5da0eeb066b8ad9f466a78b29c19"}');
INSERT INTO scopegate_records VALUES ('fixture
user
by-api', 4, 0, 4, 'api', '{"kind":"user","account":"fixture","id":"by-api","name":"Made through the API"}');
INSERT INTO scopegate_records VALUES ('fixture
key
c6949008e215d198', 5, 0, 5, 'api', '{"kind":"key","id":"c6949008e215d198","type":"serviceAccount","holder":"fixture/robot","account":"fixture","expiresAt":null,"createdAt":"2026-12-20T07:33:10.905Z","hash":"540642a854f60d30f029e1f811cd40cba39030d38ed2705995c851ca3f9e3ced"}');
INSERT INTO scopegate_records VALUES ('fixture
key
de6a8e53d2bf0705', 7, 0, 6, 'api', '{"kind":"key","id":"de6a8e53d2bf0705","type":"serviceAccount","holder":"fixture/robot","account":"fixture","expiresAt":null,"createdAt":"2026-12-20T07:33:10.940Z","hash":"a92f1429762bf12f932f5ad5d8ab89c0f697ae26586dc9a4f3571f3bfac96d64","revokedAt":"2026-12-20T07:33:10.954Z"}');
INSERT INTO scopegate_records VALUES ('fixture
invitation
f8461a75ed8ecf3e4469cf25e38b1596', 8, 0, 8, 'api', '{"kind":"invitation","account":"fixture","id":"f8461a75ed8ecf3e4469cf25e38b1596","scope":"fixture/north/shop","email":"guest@example.com","roles":[{"role":"project-viewer","resourceGroup":"all-project-level-resources"}],"groups":[],"invitedBy":{"type":"operator","id":"fcdb077c927fc40b"},"expiresAt":"2999-01-01T00:00:00.000Z","hash":"9eccdff9096c6b4c10f45dcdb18d628c0149d155c9cf62e6f6113f11530f85d5"}');
CREATE INDEX scopegate_records_by_revision on scopegate_records (revision, place);
CREATE TABLE scopegate_audit (
      account text not null, revision bigint not null, place integer not null, at bigint not null,
      actor_type text not null, actor_id text not null, action text not null, kind text not null,
      scope text not null, record_id text not null, old_value text, new_value text,
      primary key (account, revision, place));
INSERT INTO scopegate_audit VALUES ('', 1, 0, 1797751990741, 'operator', 'fcdb077c927fc40b', 'init', 'key', '', 'fcdb077c927fc40b', NULL, '{"id":"fcdb077c927fc40b","type":"operator","holder":"operator","expiresAt":null,"createdAt":"2026-12-20T07:33:10.735Z"}');
INSERT INTO scopegate_audit VALUES ('fixture', 2, 0, 1797751990825, 'operator', 'fcdb077c927fc40b', 'policy.apply', 'account', 'fixture', 'fixture', NULL, '{"id":"fixture","name":"Version one","defaultView":false}');
INSERT INTO scopegate_audit VALUES ('', 2, 1, 1797751990825, 'operator', 'fcdb077c927fc40b', 'policy.apply', 'resourceType', '', 'invoice', NULL, '{"id":"invoice","actions":["approve","edit","view"]}');
INSERT INTO scopegate_audit VALUES ('', 2, 2, 1797751990825, 'operator', 'fcdb077c927fc40b', 'policy.apply', 'resourceType', '', 'pipeline', NULL, '{"id":"pipeline","actions":["promote"]}');
INSERT INTO scopegate_audit VALUES ('fixture', 2, 3, 1797751990825, 'operator', 'fcdb077c927fc40b', 'policy.apply', 'user', 'fixture', 'root', NULL, '{"id":"root"}');
INSERT INTO scopegate_audit VALUES ('fixture', 2, 4, 1797751990825, 'operator', 'fcdb077c927fc40b', 'policy.apply', 'user', 'fixture', '007', NULL, '{"id":"007"}');
INSERT INTO scopegate_audit VALUES ('fixture', 2, 5, 1797751990825, 'operator', 'fcdb077c927fc40b', 'policy.apply', 'user', 'fixture', 'idp|9', NULL, '{"id":"idp|9","email":"nine@example.com","name":"Number nine"}');
INSERT INTO scopegate_audit VALUES ('fixture', 2, 6, 1797751990825, 'operator', 'fcdb077c927fc40b', 'policy.apply', 'user', 'fixture', 'left', NULL, '{"id":"left","disabled":true}');
INSERT INTO scopegate_audit VALUES ('fixture', 2, 7, 1797751990825, 'operator', 'fcdb077c927fc40b', 'policy.apply', 'assignment', 'fixture', '201a37d6369a4c701e26c30ddb0c39d5', NULL, '{"id":"201a37d6369a4c701e26c30ddb0c39d5","scope":"fixture","principal":{"type":"user","id":"root"},"role":"account-admin","resourceGroup":"all-resources-including-child-scopes"}');
INSERT INTO scopegate_audit VALUES ('fixture', 2, 8, 1797751990825, 'operator', 'fcdb077c927fc40b', 'policy.apply', 'assignment', 'fixture', '471a444ebac4546aa5280f428b752de4', NULL, '{"id":"471a444ebac4546aa5280f428b752de4","scope":"fixture","principal":{"type":"serviceAccount","id":"fixture/retired"},"role":"account-viewer","resourceGroup":"all-account-level-resources"}');
INSERT INTO scopegate_audit VALUES ('fixture', 2, 9, 1797751990825, 'operator', 'fcdb077c927fc40b', 'policy.apply', 'assignment', 'fixture', '0f10e2ec9f24ba2513a670319a1e6631', NULL, '{"id":"0f10e2ec9f24ba2513a670319a1e6631","scope":"fixture","principal":{"type":"group","id":"fixture/all-users"},"role":"feature-flag-manager","resourceGroup":"all-account-level-resources"}');
INSERT INTO scopegate_audit VALUES ('fixture', 2, 10, 1797751990825, 'operator', 'fcdb077c927fc40b', 'policy.apply', 'assignment', 'fixture/north', 'aabfe9e7f62b56aed59a242816d08491', NULL, '{"id":"aabfe9e7f62b56aed59a242816d08491","scope":"fixture/north","principal":{"type":"group","id":"fixture/team"},"role":"fixture/shipper","resourceGroup":"fixture/north/safe","expiresAt":"2999-01-01T00:00:00.000Z"}');
INSERT INTO scopegate_audit VALUES ('fixture', 2, 11, 1797751990825, 'operator', 'fcdb077c927fc40b', 'policy.apply', 'assignment', 'fixture/north', 'e1774f2e7a025fe50dc227263562ad24', NULL, '{"id":"e1774f2e7a025fe50dc227263562ad24","scope":"fixture/north","principal":{"type":"user","id":"007"},"role":"organization-admin","resourceGroup":"all-organization-level-resources","disabled":true}');
INSERT INTO scopegate_audit VALUES ('fixture', 2, 12, 1797751990825, 'operator', 'fcdb077c927fc40b', 'policy.apply', 'assignment', 'fixture/north', 'ce20a17f787368e445fcbdc86f868d20', NULL, '{"id":"ce20a17f787368e445fcbdc86f868d20","scope":"fixture/north","principal":{"type":"user","id":"idp|9"},"role":"organization-admin","resourceGroup":"all-organization-level-resources","expiresAt":"2020-01-01T00:00:00.000Z"}');
INSERT INTO scopegate_audit VALUES ('fixture', 2, 13, 1797751990825, 'operator', 'fcdb077c927fc40b', 'policy.apply', 'assignment', 'fixture/north/shop', '3dd47c70270bee204a452dfff14c02a0', NULL, '{"id":"3dd47c70270bee204a452dfff14c02a0","scope":"fixture/north/shop","principal":{"type":"serviceAccount","id":"fixture/robot"},"role":"pipeline-executor","resourceGroup":"fixture/north/shop/nightly"}');
INSERT INTO scopegate_audit VALUES ('fixture', 2, 14, 1797751990825, 'operator', 'fcdb077c927fc40b', 'policy.apply', 'group', 'fixture', 'fixture/team', NULL, '{"id":"fixture/team","description":"Everyone who ships"}');
INSERT INTO scopegate_audit VALUES ('fixture', 2, 15, 1797751990825, 'operator', 'fcdb077c927fc40b', 'policy.apply', 'membership', 'fixture', 'fixture/team
007', NULL, '{"id":"fixture/team\n007","group":"fixture/team","user":"007"}');
INSERT INTO scopegate_audit VALUES ('fixture', 2, 16, 1797751990825, 'operator', 'fcdb077c927fc40b', 'policy.apply', 'membership', 'fixture', 'fixture/team
idp|9', NULL, '{"id":"fixture/team\nidp|9","group":"fixture/team","user":"idp|9"}');
INSERT INTO scopegate_audit VALUES ('fixture', 2, 17, 1797751990825, 'operator', 'fcdb077c927fc40b', 'policy.apply', 'membership', 'fixture', 'fixture/team
left', NULL, '{"id":"fixture/team\nleft","group":"fixture/team","user":"left"}');
INSERT INTO scopegate_audit VALUES ('fixture', 2, 18, 1797751990825, 'operator', 'fcdb077c927fc40b', 'policy.apply', 'serviceAccount', 'fixture', 'fixture/robot', NULL, '{"id":"fixture/robot","description":"Runs at night"}');
INSERT INTO scopegate_audit VALUES ('fixture', 2, 19, 1797751990825, 'operator', 'fcdb077c927fc40b', 'policy.apply', 'serviceAccount', 'fixture', 'fixture/retired', NULL, '{"id":"fixture/retired","disabled":true}');
INSERT INTO scopegate_audit VALUES ('fixture', 2, 20, 1797751990825, 'operator', 'fcdb077c927fc40b', 'policy.apply', 'role', 'fixture', 'fixture/shipper', NULL, '{"id":"fixture/shipper","permissions":["*:view","environment:access","invoice:edit","pipeline:*"]}');
INSERT INTO scopegate_audit VALUES ('fixture', 2, 21, 1797751990825, 'operator', 'fcdb077c927fc40b', 'policy.apply', 'scope', 'fixture/north', 'fixture/north', NULL, '{"id":"fixture/north","name":"North"}');
INSERT INTO scopegate_audit VALUES ('fixture', 2, 22, 1797751990825, 'operator', 'fcdb077c927fc40b', 'policy.apply', 'scope', 'fixture/north/shop', 'fixture/north/shop', NULL, '{"id":"fixture/north/shop"}');
INSERT INTO scopegate_audit VALUES ('fixture', 2, 23, 1797751990825, 'operator', 'fcdb077c927fc40b', 'policy.apply', 'resourceGroup', 'fixture/north', 'fixture/north/safe', NULL, '{"id":"fixture/north/safe","scopes":["fixture/north/**"],"resources":[{"type":"environment","where":{"tier":["dev","test"]}},{"type":"invoice","where":{"owner":{"principal":"email"}}},{"type":"pipeline"}]}');
INSERT INTO scopegate_audit VALUES ('fixture', 2, 24, 1797751990825, 'operator', 'fcdb077c927fc40b', 'policy.apply', 'resourceGroup', 'fixture/north/shop', 'fixture/north/shop/nightly', NULL, '{"id":"fixture/north/shop/nightly","scopes":["fixture/north/shop"],"resources":[{"type":"pipeline","ids":["1e3","night/build"]}]}');
INSERT INTO scopegate_audit VALUES ('fixture', 3, 0, 1797751990871, 'operator', 'fcdb077c927fc40b', 'keys.createForApp', 'key', 'fixture', '42a151342f1be537', NULL, '{"id":"42a151342f1be537","type":"app","holder":"tests","expiresAt":null,"createdAt":"2026-12-20T07:33:10.871Z"}');
INSERT INTO scopegate_audit VALUES ('fixture', 4, 0, 1797751990891, 'operator', 'fcdb077c927fc40b', 'users.put', 'user', 'fixture', 'by-api', NULL, '{"id":"by-api","name":"Made through the API"}');
INSERT INTO scopegate_audit VALUES ('fixture', 5, 0, 1797751990905, 'operator', 'fcdb077c927fc40b', 'keys.create', 'key', 'fixture', 'c6949008e215d198', NULL, '{"id":"c6949008e215d198","type":"serviceAccount","holder":"fixture/robot","expiresAt":null,"createdAt":"2026-12-20T07:33:10.905Z"}');
INSERT INTO scopegate_audit VALUES ('fixture', 6, 0, 1797751990940, 'operator', 'fcdb077c927fc40b', 'keys.create', 'key', 'fixture', 'de6a8e53d2bf0705', NULL, '{"id":"de6a8e53d2bf0705","type":"serviceAccount","holder":"fixture/robot","expiresAt":null,"createdAt":"2026-12-20T07:33:10.940Z"}');
INSERT INTO scopegate_audit VALUES ('fixture', 7, 0, 1797751990955, 'operator', 'fcdb077c927fc40b', 'keys.revoke', 'key', 'fixture', 'de6a8e53d2bf0705', '{"id":"de6a8e53d2bf0705","type":"serviceAccount","holder":"fixture/robot","expiresAt":null,"createdAt":"2026-12-20T07:33:10.940Z"}', '{"id":"de6a8e53d2bf0705","type":"serviceAccount","holder":"fixture/robot","expiresAt":null,"createdAt":"2026-12-20T07:33:10.940Z","revokedAt":"2026-12-20T07:33:10.954Z"}');
INSERT INTO scopegate_audit VALUES ('fixture', 8, 0, 1797751991065, 'operator', 'fcdb077c927fc40b', 'invitations.create', 'invitation', 'fixture/north/shop', 'f8461a75ed8ecf3e4469cf25e38b1596', NULL, '{"id":"f8461a75ed8ecf3e4469cf25e38b1596","scope":"fixture/north/shop","email":"guest@example.com","roles":[{"role":"project-viewer","resourceGroup":"all-project-level-resources"}],"groups":[],"invitedBy":{"type":"operator","id":"fcdb077c927fc40b"},"expiresAt":"2999-01-01T00:00:00.000Z"}');
CREATE TABLE scopegate_key_uses (id text primary key, used_at bigint not null);
INSERT INTO scopegate_key_uses VALUES ('fcdb077c927fc40b', 1797751991059);
INSERT INTO scopegate_key_uses VALUES ('42a151342f1be537', 1797751991053);
INSERT INTO scopegate_key_uses VALUES ('c6949008e215d198', 1797751991024);
