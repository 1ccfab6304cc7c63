import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.RepeatedTest;

class AddTest extends DatabaseCase {
  @RepeatedTest(2) void isTheFirstUser() throws Exception {
    assertEquals(1, Users.add(db, "Ada"));
  }
}
