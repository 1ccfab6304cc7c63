CREATE TABLE "users" ("id" serial PRIMARY KEY NOT NULL, "name" text);
