use postgres::{Client, NoTls};
use std::env;
use std::sync::atomic::{AtomicU32, Ordering};

fn open_schema() -> Client {
    static NEXT: AtomicU32 = AtomicU32::new(0);
    let prefix = env::var("TEST_SCHEMA_PREFIX").unwrap();
    let schema = format!(
        "{prefix}{}_{}",
        std::process::id(),
        NEXT.fetch_add(1, Ordering::Relaxed)
    );
    let mut client = Client::connect(&env::var("DATABASE_URL").unwrap(), NoTls).unwrap();
    client
        .batch_execute(&format!(
            "create schema {schema}; set search_path = {schema}"
        ))
        .unwrap();
    client
}

#[test]
fn starts_empty() {
    let mut client = open_schema();
    client
        .batch_execute("create table users (name text)")
        .unwrap();
    assert!(client.query("select from users", &[]).unwrap().is_empty());
}
