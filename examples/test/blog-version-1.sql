-- The blog's database at format version 1. Every later release must open it, so this file never changes.
create table articles (
  id integer primary key generated always as identity,
  slug text not null unique,
  title text not null,
  body text not null,
  tags jsonb not null default '[]',
  "createdAt" timestamptz not null default now()
);
create table comments (
  id integer primary key generated always as identity,
  "articleId" integer not null references articles on delete cascade,
  author text not null,
  email text not null,
  body text not null,
  "createdAt" timestamptz not null default now()
);
create index comments_by_article on comments ("articleId", id);

insert into articles (slug, title, body, tags, "createdAt")
values ('tea', 'Tee für zwei', 'Text', '["hot"]', '2026-01-02 03:04:05.678901Z');
insert into comments ("articleId", author, email, body, "createdAt")
values (1, 'Reader', 'reader@example.test', 'Thanks', '2026-01-02 03:04:05.678901Z');
