package org.example.hello;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Answers the page's one request. Spring Boot serves the page itself from {@code static/}. */
@SpringBootApplication
@RestController
public class HelloApplication {
  public record Greeting(String text) {}

  @GetMapping("/api/greeting")
  public Greeting greeting(@RequestParam("name") String name) {
    return new Greeting("Hello from Java, " + name + "!");
  }

  public static void main(String[] arguments) {
    SpringApplication.run(HelloApplication.class, arguments);
  }
}
