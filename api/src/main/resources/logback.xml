<configuration>
  <appender name="errors" class="ch.qos.logback.core.ConsoleAppender">
    <target>System.err</target>
    <encoder class="org.trackledger.api.LogEncoder"/>
  </appender>

  <!-- The command line reports a failure to start itself, in one line. -->
  <logger name="org.springframework.boot.SpringApplication" level="OFF"/>
  <logger name="org.springframework.boot.diagnostics" level="OFF"/>
  <logger name="org.springframework.boot.web.server.servlet.context" level="ERROR"/>
  <!-- A client's mistake is answered, and is no news to the operator. -->
  <logger name="org.springframework.web.servlet.PageNotFound" level="ERROR"/>
  <logger name="org.springframework.web.servlet.mvc.support" level="ERROR"/>

  <!-- Intended: each projection stores its own position. -->
  <logger name="org.axonframework.eventhandling.tokenstore" level="ERROR"/>

  <!-- Axon would log each refused request as a failure to create an aggregate. -->
  <logger name="org.axonframework.modelling.command.AbstractRepository" level="ERROR"/>

  <!-- The sequencer reports a lost store once. These would report each connection. -->
  <logger name="com.zaxxer.hikari.pool" level="ERROR"/>

  <logger name="org.trackledger" level="INFO"/>

  <root level="WARN">
    <appender-ref ref="errors"/>
  </root>
</configuration>
