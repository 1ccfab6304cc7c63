import java.sql.Connection;
import java.sql.SQLException;

class Users {
  static int add(Connection db, String name) throws SQLException {
    try (var insert = db.prepareStatement("insert into users (name) values (?) returning id")) {
      insert.setString(1, name);
      var row = insert.executeQuery();
      row.next();
      return row.getInt(1);
    }
  }

  static int count(Connection db) throws SQLException {
    try (var select = db.prepareStatement("select count(*) from users")) {
      var row = select.executeQuery();
      row.next();
      return row.getInt(1);
    }
  }
}
