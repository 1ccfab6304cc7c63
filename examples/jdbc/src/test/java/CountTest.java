import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.RepeatedTest;

class CountTest extends DatabaseCase {
  @RepeatedTest(2) void isTheOnlyUser() throws Exception {
    Users.add(db, "Grace");
    assertEquals(1, Users.count(db));
  }
}
