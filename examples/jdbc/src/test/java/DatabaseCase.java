// Run with: npx schema-janitor run --migrations src/main/resources/db/migration --variables 'JDBC_URL=jdbc:postgresql://{host}:{port}/{database}?user={user}&password={password}' -- mvn test
import static java.lang.System.getenv;

import java.sql.*;
import java.util.UUID;
import org.junit.jupiter.api.*;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class DatabaseCase {
  Connection db;

  @BeforeAll void cloneTemplate() throws SQLException {
    var name = getenv("TEST_SCHEMA_PREFIX") + UUID.randomUUID().toString().substring(24);
    try (var server = DriverManager.getConnection(getenv("JDBC_URL"))) {
      server.createStatement().execute("create database " + name + " template " + getenv("TEST_DATABASE_TEMPLATE"));
    }
    db = DriverManager.getConnection(getenv("JDBC_URL").replaceFirst("\\w+\\?", name + "?"));
  }

  @AfterEach void reset() throws SQLException { db.createStatement().execute("select schema_janitor.reset()"); }
  @AfterAll void close() throws SQLException { db.close(); }
}
