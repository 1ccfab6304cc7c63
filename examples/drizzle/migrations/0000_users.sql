CREATE TYPE "public"."role" AS ENUM('member', 'admin');--> statement-breakpoint
CREATE TABLE "users" ("id" serial PRIMARY KEY, "name" text, "role" "role");
